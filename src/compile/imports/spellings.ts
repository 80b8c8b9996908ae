import { basename, dirname, join } from 'node:path';

/** How a file is asked for. Sass's `@import` also sees files that `@use` does not. */
export type ImportKind = 'css' | 'less' | 'sass-use' | 'sass-import';

/**
 * The files that a path can stand for, in groups by priority: `a`, then `a.css`, then `a/index.css`. The first group
 * with a file that exists decides.
 */
export function spellingsOf(path: string, kind: ImportKind): string[][] {
  if (kind === 'sass-use' || kind === 'sass-import') return sassSpellings(path, kind === 'sass-import');
  const extensions = kind === 'less' ? ['.less', '.css'] : ['.css'];
  const stems = /\.(?:css|less|s[ac]ss)$/i.test(path) ? [] : [path, join(path, 'index')];
  return [[path], ...stems.flatMap((stem) => extensions.map((extension) => [stem + extension]))];
}

/** https://sass-lang.com/documentation/at-rules/use/#finding-the-module */
function sassSpellings(path: string, seesImportOnly: boolean): string[][] {
  const withPartial = (file: string): string[] => [join(dirname(file), `_${basename(file)}`), file];
  const variants = (stem: string): string[] => (seesImportOnly ? [`${stem}.import`, stem] : [stem]);
  const [, stem, extension] = /^(.*)(\.(?:css|s[ac]ss))$/is.exec(path) ?? [];
  if (stem !== undefined) return variants(stem).map((each) => withPartial(each + extension));
  return [path, join(path, 'index')]
    .flatMap(variants)
    .flatMap((each) => [[`${each}.sass`, `${each}.scss`].flatMap(withPartial), withPartial(`${each}.css`)]);
}
