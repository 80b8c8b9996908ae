import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { withinLimits } from './source-limits.js';
import { StylesheetError } from './stylesheet-error.js';

export function readSource(file: string): string {
  return withinLimits(cleanSource(decode(readFileSync(file), file)), file);
}

/** Takes the text that a runner read as UTF-8, and reads the file again if it was something else. */
export function sourceFromRunner(text: string, file: string): string {
  return text.includes('\0') || text.includes('\ufffd')
    ? readSource(file)
    : withinLimits(cleanSource(text), file);
}

/** Drops the byte-order mark and `@charset`, and evens out line ends. Lines keep their numbers. */
export function cleanSource(text: string): string {
  return text
    .replace(/^\ufeff/, '')
    .replace(/^@charset\s*["'][^"']*["'];?/i, '')
    .replace(/\r\n?/g, '\n');
}

/** https://drafts.csswg.org/css-syntax/#input-byte-stream */
function decode(bytes: Buffer, file: string): string {
  const refuse = (reason: string, line?: number): StylesheetError =>
    StylesheetError.at({ file, line }, `${reason} Save it as UTF-8.`);
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0))
    throw refuse('The file is UTF-32, or not text.');
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  const text = bytes.toString();
  // Bundlers read every stylesheet as UTF-8, so `@charset` counts only where that cannot be right.
  if (isUtf8(bytes)) return text;
  const charset = /^@charset "([^"]+)";/.exec(text)?.[1];
  if (charset && !/^utf/i.test(charset)) {
    try {
      return new TextDecoder(charset).decode(bytes);
    } catch {
      throw refuse(`The @charset "${charset}" is not known.`, 1);
    }
  }
  const code = text.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, (comment) => comment.replaceAll('\ufffd', '?'));
  if (!code.includes('\ufffd')) return code;
  throw refuse(
    'The file is not UTF-8, and has no @charset to say what it is.',
    code.split('\ufffd')[0]?.split('\n').length,
  );
}
