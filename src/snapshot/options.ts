import { checkKeys } from '../engine/input/check-keys.js';
import { isTransform, type Transform } from './transform.js';

export interface ClassNameSource {
  /** The name in the source, where it is known. */
  name: string | undefined;
  /** The stylesheet, relative to the project. */
  file: string | undefined;
}

export interface SnapshotOptions {
  /** Print the CSS above the markup. Default: true. */
  addStyles?: boolean;
  /** Also print the rules that name no class. Default: false. */
  globalStyles?: boolean;
  /** `declared` prints custom properties with their rules; `used`, those that the tree needs. Default: `declared`. */
  variables?: 'declared' | 'used';
  /** `numbered` gives `c0`, `named` gives `player_root` and `source` gives `root`. Default: `numbered`. */
  classNames?: 'numbered' | 'named' | 'source';
  /** Names a generated class. An empty string leaves it out of the markup. */
  classNameFormatter?: (index: number, source: ClassNameSource) => string;
  /** Patterns for the names that an unknown library generates. */
  generatedNames?: readonly RegExp[];
  /** Patterns for the hand-written names that look generated. */
  writtenNames?: readonly RegExp[];
  /** Changes to what is printed, applied in order. */
  transforms?: readonly Transform[];
  /** Pins the format. By default it is 2, and a snapshot that was stored in format 1 passes too. */
  format?: 1 | 2;
}

type Check = [expected: string, isValid: (value: unknown) => boolean];

const PATTERNS: Check = [
  'an array of regular expressions',
  (value) => Array.isArray(value) && value.every((pattern) => typeof pattern?.exec === 'function'),
];

const CHECKS: Readonly<Record<keyof SnapshotOptions, Check>> = {
  addStyles: ['true or false', (value) => typeof value === 'boolean'],
  globalStyles: ['true or false', (value) => typeof value === 'boolean'],
  variables: ["'declared' or 'used'", (value) => value === 'declared' || value === 'used'],
  classNames: [
    "'numbered', 'named' or 'source'",
    (value) => value === 'numbered' || value === 'named' || value === 'source',
  ],
  classNameFormatter: ['a function', (value) => typeof value === 'function'],
  generatedNames: PATTERNS,
  writtenNames: PATTERNS,
  transforms: [
    'an array of transforms: functions of a node, or objects with a `node` or `declaration` function',
    (value) => Array.isArray(value) && value.every(isTransform),
  ],
  format: ['1 or 2', (value) => value === 1 || value === 2],
};

export const SNAPSHOT_OPTIONS: readonly string[] = Object.keys(CHECKS);

// Global, so that the CJS and ESM builds share it and `resetModules` keeps it.
const KEY: unique symbol = Symbol.for('stylesnap.options');
const globals = globalThis as { [KEY]?: SnapshotOptions };

export function checkOptions(options: SnapshotOptions, owner: string): void {
  checkKeys(options, SNAPSHOT_OPTIONS, owner);
  for (const [name, [expected, isValid]] of Object.entries(CHECKS)) {
    const value = options[name as keyof SnapshotOptions];
    if (value !== undefined && !isValid(value)) throw new TypeError(`${owner}: ${name} must be ${expected}.`);
  }
}

/** Sets options for the snapshots that follow in this test file. `undefined` puts an option back to its default. */
export function configure(options: SnapshotOptions): void {
  checkOptions(options, 'configure');
  globals[KEY] = { ...globals[KEY], ...options };
}

export function withConfigured(options: SnapshotOptions): SnapshotOptions {
  return { ...globals[KEY], ...options };
}
