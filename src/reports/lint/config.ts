import { checkKeys } from '../../engine/input/check-keys.js';
import { SNAP_PATTERN } from '../snap-file/find-files.js';
import { lineCount, readText, UnreadableError } from '../snap-file/read-text.js';

export interface LintConfig {
  readonly maxFileSize: number;
  readonly maxLines: number;
  readonly maxDepth: number;
  readonly maxAttributes: number;
  readonly maxAttributeArrayLength: number;
  readonly maxAttributeStringLength: number;
  readonly maxGenericElements: number;
  readonly genericAttributes: readonly string[];
  readonly genericValues: readonly string[];
  readonly leakedNames: boolean;
  readonly allowedNames: readonly string[];
  readonly snapPattern: string;
}

export const DEFAULTS: LintConfig = {
  maxFileSize: 10_000,
  maxLines: 300,
  maxDepth: 10,
  maxAttributes: 5,
  maxAttributeArrayLength: 5,
  maxAttributeStringLength: 32,
  maxGenericElements: 10,
  genericAttributes: [],
  genericValues: ['[Function]'],
  leakedNames: true,
  allowedNames: [],
  snapPattern: SNAP_PATTERN,
};

export function readConfig(path: string): LintConfig {
  const text = readText(path);
  const given = parseJson(text);
  const lineOf = (key: string): number => lineCount(text.slice(0, Math.max(0, text.indexOf(`"${key}"`))));
  try {
    checkKeys(given, Object.keys(DEFAULTS), 'The linter');
  } catch (error) {
    const { message } = error as Error;
    throw new UnreadableError(message, lineOf(/"(.*?)"/.exec(message)?.[1] ?? ''));
  }
  const entries = Object.entries(given as object).map(([key, value]: [string, unknown]) => {
    const fallback = DEFAULTS[key as keyof LintConfig];
    const wanted = whatIsWanted(fallback, value);
    if (wanted)
      throw new UnreadableError(`${key} must be ${wanted}, but is ${JSON.stringify(value)}.`, lineOf(key));
    return [key, typeof fallback === 'number' && value === false ? Number.POSITIVE_INFINITY : value];
  });
  return { ...DEFAULTS, ...Object.fromEntries(entries) };
}

function parseJson(text: string): unknown {
  try {
    return text.trim() ? JSON.parse(text) : {};
  } catch (error) {
    const { message } = error as Error;
    throw new UnreadableError(
      `The file must be JSON, with no comments or trailing commas. ${message}`,
      lineCount(text.slice(0, Number(/position (\d+)/.exec(message)?.[1] ?? 0))),
    );
  }
}

/** What a setting must be, for an error message. Undefined when the value is of the default's kind. */
function whatIsWanted(fallback: LintConfig[keyof LintConfig], value: unknown): string | undefined {
  if (typeof fallback === 'number')
    return value === false || (typeof value === 'number' && value >= 0)
      ? undefined
      : 'a number from 0 up, or false';
  if (typeof fallback === 'boolean') return typeof value === 'boolean' ? undefined : 'true or false';
  if (typeof fallback === 'string') return typeof value === 'string' && value !== '' ? undefined : 'a glob';
  return Array.isArray(value) && value.every((item) => typeof item === 'string')
    ? undefined
    : 'a list of strings';
}
