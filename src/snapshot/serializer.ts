import { isMock } from '../engine/input/is-mock.js';
import { importedSheetOf } from '../engine/names/imported-sheet.js';
import { isAngularFixture } from '../engine/tree/angular.js';
import { DIFF_HEADING } from './bare-text.js';
import { printForRunner } from './choose-format.js';
import { compose } from './compose.js';
import { isContainer } from './containers.js';
import { holdsTree, holdsTreeWhilePrinting } from './find-trees.js';
import { checkOptions, type SnapshotOptions, withConfigured } from './options.js';
import { askingFirst, OURS, pluginsOfOthers } from './plugins.js';
import { RenamedNode } from './rename-markup.js';
import { watchSnapshotMatches } from './stored-snapshot.js';
import { isStylesOnly } from './styles-of.js';

/** A pretty-format plugin. Its types are open, as each runner has its own copy of them. */
export interface Serializer {
  test(this: void, value: unknown): boolean;
  serialize<Config extends { indent: string }, Refs>(
    this: void,
    value: unknown,
    config: Config,
    indentation: string,
    depth: number,
    refs: Refs,
    printer: (value: unknown, config: Config, indentation: string, depth: number, refs: Refs) => string,
  ): string;
}

// While the runner prints our markup, every copy of this plugin stands aside.
const PRINTING: unique symbol = Symbol.for('stylesnap.printing');
const globals = globalThis as { [PRINTING]?: boolean };

const NO_OPTIONS: SnapshotOptions = {};

// What a snapshot does not look into, such as a class instance or a mock, while the runner prints it.
const entered = new Set<unknown>();

/** A serializer with its own options, for `expect.addSnapshotSerializer`. They override those of `configure`. */
export function createSerializer(options: SnapshotOptions = NO_OPTIONS): Serializer {
  if (options !== NO_OPTIONS) checkOptions(options, 'createSerializer');
  watchSnapshotMatches();
  return {
    [OURS]: true,
    test(value) {
      if (typeof value === 'string') return value.startsWith(DIFF_HEADING);
      if (value instanceof RenamedNode) return false;
      if (isStylesOnly(value) || importedSheetOf(value)) return true;
      return globals[PRINTING] ? isOpaque(value) && !entered.has(value) : holdsTreeWhilePrinting(value);
    },
    serialize(value, config, indentation, depth, refs, printer) {
      if (typeof value === 'string') return value;
      const print = (item: unknown): string => printer(item, config, indentation, depth, refs);
      if (globals[PRINTING] && isOpaque(value) && !importedSheetOf(value)) return enter(value, print);
      // jest-preset-angular prints fixtures its own way, and its users have stored those.
      const others = isAngularFixture(Object(value)) ? pluginsOfOthers(config) : [];
      const chosen = others.find((plugin) => plugin.test(value));
      if (chosen) return printer(value, askingFirst(chosen, config), indentation, depth, refs);
      const layout = {
        indent: config.indent,
        indentation,
        print: (markup: unknown) => standingAside(true, () => print(markup)),
      };
      return printForRunner(withConfigured(options), (each) => compose(value, each, layout));
    },
  } as Serializer;
}

function isOpaque(value: unknown): boolean {
  if (typeof value === 'function') return isMock(value);
  return typeof value === 'object' && value !== null && !isContainer(value) && !holdsTree(value);
}

/** The trees in such a value were not captured, so each gets a CSS block of its own. */
function enter(value: unknown, print: (value: unknown) => string): string {
  entered.add(value);
  try {
    return standingAside(false, () => print(value));
  } finally {
    entered.delete(value);
  }
}

/** Prints with our serializer leaving trees to the runner, or taking them again, whichever `isAside` says. */
export function standingAside(isAside: boolean, print: () => string): string {
  const before = globals[PRINTING];
  globals[PRINTING] = isAside;
  try {
    return print();
  } finally {
    globals[PRINTING] = before;
  }
}
