import { readFileSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { compile } from '../../compile/compile.js';
import { isFile } from '../../compile/project-path.js';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.woff2': 'font/woff2',
  '.woff': 'font/woff',
  '.ttf': 'font/ttf',
  '.otf': 'font/otf',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
};
// Every preview parses the theme again.
const LARGEST_ASSET = 500_000;
const ADDRESS = /\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^\s"')]*))\s*\)/g;

/** The CSS of some stylesheets, compiled as a test would. A sheet that several import counts once. */
export function compileTheme(
  root: string,
  files: readonly string[],
): { sheets: string[]; warnings: string[] } {
  const sheets = new Map<string, string>();
  const warnings: string[] = [];
  for (const file of files.map((each) => resolve(root, each))) {
    const compiled = compile(readFileSync(file, 'utf8'), file, { root }, new Set());
    for (const { id, css, file: own = file } of compiled.records)
      sheets.set(id, withAssets(css, dirname(resolve(root, own))));
    warnings.push(...compiled.warnings);
  }
  return { sheets: [...sheets.values()], warnings };
}

/** A preview fetches nothing, so the fonts and pictures that lie beside a sheet go into its text. */
function withAssets(css: string, folder: string): string {
  return css.replace(ADDRESS, (whole, ...forms: (string | undefined)[]) => {
    const [address = ''] = (forms[0] ?? forms[1] ?? forms[2] ?? '').split(/[?#]/);
    const type = MEDIA_TYPES[extname(address).toLowerCase()];
    if (!type || /^(?:[a-z][\w+.-]*:|\/)/i.test(address)) return whole;
    const path = resolve(folder, address);
    return isFile(path) && statSync(path).size <= LARGEST_ASSET
      ? `url("data:${type};base64,${readFileSync(path, 'base64')}")`
      : whole;
  });
}
