import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { checkKeys } from '../../engine/input/check-keys.js';
import { runningTestPath } from '../../engine/input/test-path.js';
import { readEntry, writeEntry } from './entry-file.js';
import { type DescribedKey, describeKey, type MarkupKey } from './key.js';

export type { MarkupKey };

export interface MarkupStoreOptions {
  /** The folder of the entries, relative to the working directory. Default: `__ssr__`. */
  dir?: string;
}

const MOST_LISTED = 5;

/** Stores what a server test rendered, for a client test to hydrate. Returns the markup. */
export function storeMarkup(key: MarkupKey, markup: string, options: MarkupStoreOptions = {}): string {
  const { name, inputs, fileName } = describeKey(key, 'storeMarkup');
  if (typeof markup !== 'string') {
    throw new TypeError(
      `storeMarkup needs the markup as a string, such as that of renderToString, but received ${typeof markup}.`,
    );
  }
  const testPath = runningTestPath();
  writeEntry(join(folderOf(options, 'storeMarkup'), fileName), {
    name,
    inputs,
    test: testPath && shown(testPath),
    markup,
  });
  return markup;
}

/** The markup that a server test stored for the same name, props and state. */
export function readMarkup(key: MarkupKey, options: MarkupStoreOptions = {}): string {
  const described = describeKey(key, 'readMarkup');
  const folder = folderOf(options, 'readMarkup');
  const path = join(folder, described.fileName);
  const entry = readEntry(path);
  if (typeof entry === 'object') return entry.markup;
  const fault =
    entry === 'missing'
      ? `${shown(folder)} has no markup`
      : `${shown(path)} is damaged, so there is no markup`;
  throw new Error(`${fault} for ${described.name} with ${described.inputs}.\n${adviceOn(described, folder)}`);
}

function adviceOn({ name, prefix }: DescribedKey, folder: string): string {
  const others = (existsSync(folder) ? readdirSync(folder).sort() : [])
    .filter((file) => file.startsWith(prefix) && file.endsWith('.json'))
    .map((file) => readEntry(join(folder, file)))
    .flatMap((entry) => (typeof entry === 'object' && entry.name === name ? entry : []));
  const tests = [...new Set(others.flatMap(({ test }) => test ?? []))];
  const call = `storeMarkup({ name: ${JSON.stringify(name)}, props, state }, markup)`;
  return [
    `Run the server test for ${name} first${tests.length > 0 ? ` (${tests.join(', ')})` : ''}. It must call ${call} with the same props and state.`,
    ...others.slice(0, MOST_LISTED).map(({ inputs }) => `  Stored: ${inputs}`),
    ...(others.length > MOST_LISTED ? [`  and ${others.length - MOST_LISTED} more`] : []),
  ].join('\n');
}

function folderOf(options: MarkupStoreOptions, owner: string): string {
  checkKeys(options, ['dir'], owner);
  const { dir = '__ssr__' } = options;
  if (typeof dir !== 'string' || dir === '')
    throw new TypeError(`${owner}: dir must be the path of a folder.`);
  return resolve(dir);
}

function shown(path: string): string {
  return relative(process.cwd(), path).split(sep).join('/');
}
