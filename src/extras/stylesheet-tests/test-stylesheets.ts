import { AssertionError } from '../../engine/input/assertion-error.js';
import { checkKeys } from '../../engine/input/check-keys.js';
import { didYouMean } from '../../engine/input/near-names.js';
import { printArgument } from '../../matchers/print-argument.js';
import { checkExpectations } from './check-expectations.js';
import type { SheetResult } from './compiled-sheet.js';
import { MemoryFiles } from './memory-files.js';
import { compileModule } from './modules-in-memory.js';
import { StylableInMemory } from './stylable-in-memory.js';

export interface TestStylesheetsOptions {
  /** The files to compile first, in order, and to return. Default: every stylesheet. */
  entries?: readonly string[];
  /** Options for Stylable's constructor, such as `resolveNamespace` or `flags`. */
  stylableConfig?: object;
}

const STYLABLE_OPTIONS = [
  'projectRoot',
  'resolveNamespace',
  'resolveModule',
  'requireModule',
  'mode',
  'flags',
  'experimentalSelectorInference',
  'hooks',
  'onProcess',
  'optimizer',
  'cssParser',
];

/** Compiles stylesheets in memory and checks the expectation comments in them. One string is `/entry.st.css`. */
export function testStylesheets(
  sources: string | Readonly<Record<string, string>>,
  options: TestStylesheetsOptions = {},
): { sheets: Record<string, SheetResult> } {
  checkKeys(options, ['entries', 'stylableConfig'], 'testStylesheets');
  const files = new MemoryFiles(typeof sources === 'string' ? { '/entry.st.css': sources } : (sources ?? {}));
  const stylesheets = files.paths.filter((path) => path.endsWith('.css'));
  if (stylesheets.length === 0)
    throw new TypeError("testStylesheets needs a source, or sources by path: { '/entry.st.css': '…' }.");
  const { entries = stylesheets, stylableConfig = {} } = options;
  checkKeys(stylableConfig, STYLABLE_OPTIONS, 'stylableConfig');
  checkEntries(entries, stylesheets);

  let stylable: StylableInMemory | undefined;
  const sheets: Record<string, SheetResult> = {};
  const failures: string[] = [];
  for (const path of new Set([...entries, ...stylesheets])) {
    const sheet = path.endsWith('.st.css')
      ? (stylable ??= new StylableInMemory(files, stylableConfig, path)).compile(path)
      : compileModule(path, files);
    failures.push(...checkExpectations(path, sheet));
    if (!entries.includes(path)) continue;
    const diagnostics = sheet.reports.map(({ diagnostic }) => diagnostic);
    sheets[path] = { css: sheet.output.toString(), exports: sheet.exports, diagnostics };
  }
  if (failures.length === 0) return { sheets };
  const count = failures.length === 1 ? '1 expectation' : `${failures.length} expectations`;
  throw new AssertionError(`${count} failed.\n\n${failures.join('\n\n')}`);
}

function checkEntries(entries: readonly string[], stylesheets: readonly string[]): void {
  if (!Array.isArray(entries))
    throw new TypeError(`entries must be an array of paths, not ${printArgument(entries)}.`);
  for (const entry of entries) {
    if (stylesheets.includes(entry)) continue;
    throw new TypeError(
      `The entry ${printArgument(entry)} is not a stylesheet of the sources.${didYouMean(String(entry), stylesheets)}`,
    );
  }
}
