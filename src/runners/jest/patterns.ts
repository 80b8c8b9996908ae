export const EXTENSIONS: readonly string[] = ['css', 'scss', 'sass', 'less'];

// Jest takes regular expressions as text.
export const STYLESHEET: string = String.raw`\.(${EXTENSIONS.join('|')})$`;
export const OWN_FILES = '/node_modules/stylesnap/';

// A lookahead captures and consumes nothing, so `$1` and `$0` in a mapper keep their meaning.
const UNLESS_STYLESHEET = String.raw`(?!.*$(?<=\.(?:${EXTENSIONS.join('|')})))`;

/** A pattern that matches what `pattern` does, but for stylesheets. */
export function exceptStylesheets(pattern: string): string {
  return pattern.endsWith(UNLESS_STYLESHEET) ? pattern : `(?:${pattern})${UNLESS_STYLESHEET}`;
}

export function isStylesheet(path: string): boolean {
  return EXTENSIONS.some((extension) => path.endsWith(`.${extension}`));
}
