import { checkKeys } from '../../../engine/input/check-keys.js';

export interface CoverageOptions {
  /** Globs, relative to the root. Default: the imported stylesheets outside `node_modules`. */
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** Default: `coverage/styles`. */
  readonly directory?: string;
  /** Percentages of all rules. The run fails below them. */
  readonly thresholds?: { readonly reached?: number; readonly checked?: number };
}

const OWNER = 'stylesnap/coverage';

export function checkCoverageOptions(options: CoverageOptions): CoverageOptions {
  checkKeys(options, ['include', 'exclude', 'directory', 'thresholds'], OWNER);
  const { directory, thresholds = {} } = options;
  for (const name of ['include', 'exclude'] as const) {
    const globs: unknown = options[name] ?? [];
    if (!Array.isArray(globs) || !globs.every(isText))
      throw new TypeError(`${OWNER}: ${name} must be an array of globs, such as ['src/**/*.scss'].`);
  }
  if (directory !== undefined && !isText(directory))
    throw new TypeError(`${OWNER}: directory must be the path of a folder.`);
  checkKeys(thresholds, ['reached', 'checked'], OWNER, 'threshold');
  for (const [name, value = 0] of Object.entries(thresholds)) {
    if (typeof value !== 'number' || !(value >= 0 && value <= 100))
      throw new TypeError(
        `${OWNER}: thresholds.${name} must be a number from 0 to 100, not ${JSON.stringify(value)}.`,
      );
  }
  return options;
}

function isText(value: unknown): boolean {
  return typeof value === 'string' && value !== '';
}
