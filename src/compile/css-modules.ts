import { createHash } from 'node:crypto';
import { createRequire } from 'node:module';
import camelCase from 'camelcase';
import { extractICSS, replaceSymbols, replaceValueSymbols } from 'icss-utils';
import postcss, { type Plugin, type Root } from 'postcss';
import { escapeIdentifier, unescapeCss } from '../engine/css/identifier.js';
import { didYouMean } from '../engine/input/near-names.js';
import type { GeneratedName } from '../engine/sheets/record.js';
import { disguiseNames, hasPrototypeName, revealNames } from './prototype-names.js';
import { checkComposesGrowth, checkValueGrowth } from './module-growth.js';
import type { ModuleOptions } from './options.js';
import { projectPath } from './project-path.js';
import { scopeSimpleModule } from './simple-module.js';

export interface ScopedModule {
  readonly names: readonly GeneratedName[];
  /** By source name, before `localsConvention`. */
  readonly values: Readonly<Record<string, string>>;
}

/** `composes … from` and `@value … from` read a name from another module. */
export type ReadExport = (request: string, name: string) => string;

/** Scopes a CSS Module in place. `path` is relative to the project, so that names are the same on every machine. */
export function scopeModule(
  root: Root,
  path: string,
  readExport: ReadExport,
  nameOf: (name: string) => string = vitestNames(path),
): ScopedModule {
  const names = new Map<string, GeneratedName>();
  const generateScopedName = (written: string): string => {
    const name = unescapeCss(written);
    const generated = nameOf(name);
    names.set(generated, { generated, name });
    return escapeIdentifier(generated);
  };
  if (scopeSimpleModule(root, generateScopedName)) {
    const values = Object.fromEntries([...names.values()].map(({ name, generated }) => [name, generated]));
    return { names: [...names.values()], values };
  }

  const source = root.source?.input.css ?? '';
  const run = (...plugins: Plugin[]): void =>
    void postcss(plugins).process(root, { from: root.source?.input.file, map: false }).sync();
  // Each plugin walks the whole sheet, so those with nothing to do are left out.
  if (/@[\w-]*value/i.test(source)) {
    checkValueGrowth(root);
    if (hasPrototypeName(source)) rewriteText(root, disguiseNames);
    run(plugin('values'));
    if (hasPrototypeName(source)) rewriteText(root, revealNames);
  }
  const composes = /compose/i.test(source);
  if (composes) checkComposesGrowth(root);
  run(
    plugin('local-by-default'),
    ...(composes ? [plugin('extract-imports')] : []),
    plugin('scope', { generateScopedName }),
  );
  return { names: [...names.values()], values: linkImports(root, readExport) };
}

function rewriteText(root: Root, rewrite: (text: string) => string): void {
  root.walk((node) => {
    if (node.type === 'decl') Object.assign(node, { prop: rewrite(node.prop), value: rewrite(node.value) });
    else if (node.type === 'rule') node.selector = rewrite(node.selector);
    else if (node.type === 'atrule') node.params = rewrite(node.params);
  });
}

/** The same names as Vitest's, so that even one that leaks into a snapshot is the same under both runners. */
export function vitestNames(path: string): (name: string) => string {
  const hash = createHash('sha1').update(path).digest('hex').slice(0, 6);
  return (name) => `_${name}_${hash}`;
}

/** Loaded on demand, as only a CSS Module needs them. */
function plugin(name: string, options?: object): Plugin {
  const create = createRequire(import.meta.url)(`postcss-modules-${name}`) as (options?: object) => Plugin;
  return create(options);
}

/** Resolves `:import` and takes out `:export`, which bundlers allow in any stylesheet. */
export function linkImports(root: Root, readExport: ReadExport): Record<string, string> {
  // Read here, as the table that `extractICSS` returns cannot hold the name `__proto__`.
  const exported: [name: string, value: string][] = [];
  root.each((node) => {
    if (node.type === 'rule' && node.selector === ':export')
      node.walkDecls(
        ({ prop, value, raws }) => void exported.push([(raws.before?.trim() ?? '') + prop, value]),
      );
  });
  const { icssImports } = extractICSS(root, false);
  const symbols: Record<string, string> = Object.create(null);
  for (const [request, wanted] of Object.entries(icssImports)) {
    for (const [alias, name] of Object.entries(wanted)) symbols[alias] = readExport(request, name);
  }
  const lengths = new Map(Object.entries(symbols).map(([alias, value]) => [alias, value.length]));
  if (lengths.size > 0) checkValueGrowth(root, lengths);
  extractICSS(root);
  if (lengths.size > 0) replaceSymbols(root, symbols);
  return Object.fromEntries(exported.map(([name, value]) => [name, replaceValueSymbols(value, symbols)]));
}

export function applyConvention(
  exported: Readonly<Record<string, string>>,
  convention: ModuleOptions['localsConvention'] = 'asIs',
): Record<string, string> {
  if (convention === 'asIs') return exported;
  // Version 6 of `camelcase` is the one that css-loader follows.
  const convert = (name: string): string =>
    convention.startsWith('dashes')
      ? name.replace(/-+(\w)/g, (_, letter: string) => letter.toUpperCase())
      : camelCase(name);
  return Object.fromEntries(
    Object.entries(exported).flatMap(([name, value]) => {
      const converted = [convert(name), value] as const;
      return convention.endsWith('Only') ? [converted] : [[name, value] as const, converted];
    }),
  );
}

/** `chain` holds the modules that are being compiled, and its last one names `file`. */
export function cycleFault(chain: readonly string[], file: string, root: string): string {
  const cycle = [...chain.slice(chain.indexOf(file)), file].map((each) => projectPath(root, each));
  return `These modules import each other: ${cycle.join(' → ')}. Move what they share to a third file.`;
}

export function missingExportFault(request: string, name: string, exported: readonly string[]): string {
  return `"${request}" does not export "${name}".${didYouMean(name, exported)}`;
}
