import * as styledComponents from 'styled-components';

/** The sheet that styled-components writes to unless a `StyleSheetManager` gives it another. */
interface MainSheet {
  /** For each component or keyframes id, the names that it has generated. */
  names: Map<string, Set<string>>;
  /** How many of each global style are mounted. */
  gs: Record<string, number>;
  clearTag(): void;
  toString(): string;
}

interface Exports {
  readonly __PRIVATE__?: { readonly mainSheet?: MainSheet; readonly masterSheet?: MainSheet };
  readonly default?: Exports;
}

const KEYFRAMES_ID = 'sc-keyframes-';
const RULE_END = '/*!sc*/\n';
// Each component's rules are followed by one that lists its names, for hydration.
const HYDRATION_MARKER = /^data-styled\.g\d+\[id=.*\n/gm;

// The DOM cannot be read instead: without a document, and for a global style on a server build, CSS never reaches it.
function mainSheet(): MainSheet {
  const exports = styledComponents as Exports;
  // Node puts what it cannot see a CommonJS module export under `default`.
  const internals = exports.__PRIVATE__ ?? exports.default?.__PRIVATE__;
  const sheet = internals?.mainSheet ?? internals?.masterSheet;
  if (sheet) return sheet;
  throw new Error(
    'stylesnap/styled-components cannot find the sheet of styled-components. ' +
      'It needs version 5 or later, and a mock of that package must keep its `__PRIVATE__` export.',
  );
}

/** The text of each top-level rule, in the order in which the components were defined. */
export function ruleTexts(): string[] {
  return mainSheet().toString().replace(HYDRATION_MARKER, '').split(RULE_END);
}

/** Each id that has rendered, followed by the names that it generated. */
export function generatedNames(): Set<string> {
  return new Set([...mainSheet().names].flatMap(([id, names]) => [id, ...names]));
}

export function keyframesNames(): string[] {
  return [...mainSheet().names].flatMap(([id, names]) => (id.startsWith(KEYFRAMES_ID) ? [...names] : []));
}

/** Forgets every style that has rendered. Importing this entry runs it before each test. */
export function resetStyleSheet(): void {
  if (typeof document !== 'undefined') {
    for (const style of document.querySelectorAll('style[data-styled-version]')) style.remove();
  }
  const sheet = mainSheet();
  sheet.gs = {};
  sheet.names = new Map();
  sheet.clearTag();
}
