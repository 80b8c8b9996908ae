import { readFileSync } from 'node:fs';

/** A file that cannot be used. The message does not repeat its name. */
export class UnreadableError extends Error {
  constructor(
    message: string,
    readonly line: number = 1,
  ) {
    super(message);
  }
}

export function lineCount(text: string): number {
  return text.split('\n').length;
}

/** The same text however an editor or a checkout saved it: no byte-order mark, and LF line ends. */
export function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UnreadableError(`The file cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\ufffd');
    throw new UnreadableError('The file is not UTF-8 text. Save it as UTF-8.', lineCount(readable));
  }
  return text.replace(/^\ufeff+/, '').replace(/\r*\n|\r/g, '\n');
}

/** These files start with ASCII, so a zero byte gives UTF-16 away even with no mark. */
function encodingOf([first, second, third, fourth]: Buffer): string {
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0))
    throw new UnreadableError('The file is UTF-32, or not text. Save it as UTF-8.');
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}
