import { basename } from 'node:path';
import type { JestConfig } from './config.js';
import { EXTENSIONS, exceptStylesheets, isStylesheet } from './patterns.js';

type Mapper = NonNullable<JestConfig['moduleNameMapper']>;

const ANY_STYLESHEETS = EXTENSIONS.flatMap((extension) => [`./a.${extension}`, `./a.module.${extension}`]);
// As in `\.css$` or `\.(sa|sc|c)ss$`.
const NAMES_AN_EXTENSION = /(?:\b(?:s?c|sa|le)|[\])?])ss\b/;
const STYLE_STUB = /identity-obj-proxy|css|styles?(?:[-_.]?(?:mock|stub)|\.[jt]s$)|(?:mock|stub)[-_.]?style/i;

/** Keeps each entry and its place, so a mock that also covers images still covers them. */
export function withoutStyleMocks(mapper: Mapper): Mapper {
  return Object.fromEntries(
    Object.entries(mapper).map(([pattern, targets]) => [
      isStyleMock(pattern, [targets].flat()) ? exceptStylesheets(pattern) : pattern,
      targets,
    ]),
  );
}

/** An alias is no style mock, and neither is the mock of a whole package, which need not be installed. */
function isStyleMock(pattern: string, targets: readonly string[]): boolean {
  if (targets.some((target) => /\$\d/.test(target))) return false;
  if (ANY_STYLESHEETS.some((request) => new RegExp(pattern).test(request))) return true;
  if (targets.some(isStylesheet)) return false;
  return NAMES_AN_EXTENSION.test(pattern) || targets.some((target) => STYLE_STUB.test(basename(target)));
}

/** Mappers for the `alias` option, for stylesheets alone. A config that mocked them all never needed their aliases. */
export function aliasMappers(
  alias: Readonly<Record<string, string>>,
  pathOf: (path: string) => string,
): Mapper {
  const ending = String.raw`(?<=\.(?:${EXTENSIONS.join('|')}))$`;
  return Object.fromEntries(
    Object.entries(alias)
      .sort(([a], [b]) => b.length - a.length)
      .map(([name, path]) => [
        `^${name.replace(/\/$/, '').replace(/[^\w/@~-]/g, '\\$&')}(/.*|)${ending}`,
        `${pathOf(path)}$1`,
      ]),
  );
}
