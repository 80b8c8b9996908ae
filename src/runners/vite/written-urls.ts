import { dirname, resolve } from 'node:path';
import type { Declaration, Root } from 'postcss';
import { readSource } from '../../compile/source-text.js';
import { parseCss } from '../../compile/parse-css.js';
import type { Preprocessed } from './preprocess.js';

export const NAMES_A_FILE: RegExp = /(?:url|image-set)\(\s*(?!["']?(?:#|https?:))/i;
const URL_TOKEN = /url\(\s*(["']?)(.*?)\1\s*\)/gi;

/** Vite turns each `url()` into an address on its server. This gives them back the text that `written` has. */
export function restoreUrls(roots: readonly Root[], written: Preprocessed, file: string): void {
  const served = roots.flatMap(declarationsWithUrls);
  const originals = declarationsWithUrls(parseCss(written.code));
  // Another plugin added or removed some, so they cannot be paired.
  if (served.length !== originals.length) return;
  const rebased = rebasedUrls(file, written.deps ?? []);
  served.forEach((declaration, index) => {
    const { prop, value } = originals[index] as Declaration;
    if (prop !== declaration.prop) return;
    declaration.value = value.replace(
      URL_TOKEN,
      (token, _, url: string) => rebased.get(resolve(dirname(file), url)) ?? token,
    );
  });
}

function declarationsWithUrls(root: Root): Declaration[] {
  const found: Declaration[] = [];
  root.walkDecls((declaration) => {
    if (NAMES_A_FILE.test(declaration.value)) found.push(declaration);
  });
  return found;
}

/** Vite makes the URLs of a Sass or Less partial relative to the entry. Maps each target to its `url()` as written. */
function rebasedUrls(file: string, partials: Iterable<string>): Map<string, string> {
  const tokens = new Map<string, string>();
  for (const source of [...partials, file].filter((each) => /\.(?:s[ac]ss|less)$/.test(each))) {
    for (const [token, , url = ''] of readSource(source).matchAll(URL_TOKEN)) {
      const target = resolve(dirname(source), url);
      if (dirname(source) === dirname(file) || url.startsWith('/')) tokens.delete(target);
      else tokens.set(target, token);
    }
  }
  return tokens;
}
