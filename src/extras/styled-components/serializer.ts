import type { Serializer } from '../../snapshot/serializer.js';
import { isMarkup } from '../../engine/tree/markup.js';
import { classesOfNodes, isRendered, nodesOf } from './classes.js';
import { compose } from './compose.js';
import { setStyleSheetSerializerOptions, settings } from './settings.js';

// While this flag is set, stylesnap's own serializer leaves trees alone.
const PRINTING: unique symbol = Symbol.for('stylesnap.printing');
// While this serializer prints, the nodes whose CSS is printed already. Global, so that both builds see them.
const COVERED: unique symbol = Symbol.for('stylesnap.dialect.covered');
const globals = globalThis as { [PRINTING]?: boolean; [COVERED]?: ReadonlySet<unknown> };

/** This serializer stands aside while stylesnap's own prints, as when the user added that one later. */
function isActive(): boolean {
  return settings.serializer.enabled !== false && (!globals[PRINTING] || globals[COVERED] !== undefined);
}

function covering(sources: readonly unknown[], print: () => string): string {
  const [wasPrinting, covered] = [globals[PRINTING], globals[COVERED]];
  globals[PRINTING] = true;
  globals[COVERED] = new Set([...(covered ?? []), ...sources]);
  try {
    return print();
  } finally {
    globals[PRINTING] = wasPrinting;
    globals[COVERED] = covered;
  }
}

/** Prints a tree under its rules, byte for byte as jest-styled-components does. */
export const styleSheetSerializer: Serializer & {
  setStyleSheetSerializerOptions: typeof setStyleSheetSerializerOptions;
} = {
  setStyleSheetSerializerOptions,
  test: (value) => isRendered(value) && isActive() && !globals[COVERED]?.has(value),
  serialize(value, config, indentation, depth, refs, printer) {
    const nodes = nodesOf(value as object);
    const sources = nodes.map((node) => (node as { source?: unknown }).source);
    const markup = covering([value, ...sources], () => printer(value, config, indentation, depth, refs));
    return compose(markup, classesOfNodes(nodes), config.indent);
  },
};

/**
 * stylesnap's own serializer would take a fragment, an array or an Enzyme wrapper whole. This serializer is asked first
 * and changes nothing, so that each tree inside reaches `styleSheetSerializer`.
 */
export const containerSerializer: Serializer = {
  test: (value) =>
    typeof value === 'object' && value !== null && !globals[PRINTING] && isActive() && !isMarkup(value),
  serialize: (value, config, indentation, depth, refs, printer) =>
    covering([], () => printer(value, config, indentation, depth, refs)),
};
