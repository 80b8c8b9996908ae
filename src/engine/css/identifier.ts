const IDENTIFIER =
  /^(?:--|-?(?:[a-z_\u0080-\uffff]|\\[^\n]))(?:[\w\-\u0080-\uffff]|\\[^\n]|(?<=\\[\da-f]{1,6})\s)*$/i;

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

/** Writes a name so that CSS reads it back as one identifier. */
export function escapeIdentifier(name: string): string {
  return name
    .replace(/[^\w\-\u0080-\uffff]/g, (char) =>
      char < ' ' ? `\\${char.charCodeAt(0).toString(16)} ` : `\\${char}`,
    )
    .replace(/^(-?)(\d)/, '$1\\3$2 ');
}

export function unescapeCss(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\(?:([\da-f]{1,6})\s?|\n|([^]))/gi, (_, hex?: string, char?: string) => {
    if (!hex) return char ?? '';
    const code = Number.parseInt(hex, 16);
    return code === 0 || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)
      ? '\ufffd'
      : String.fromCodePoint(code);
  });
}

export function quoteString(text: string, quote: string = '"'): string {
  return (
    quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`).replaceAll('\n', '\\a ') + quote
  );
}
