import { describe, expect, test } from 'vitest';
import { openRegistry } from '../../src/engine/sheets/registry/registry.ts';
import { project } from '../support/project.js';

const CONTENT = String.raw`"é ${'`${ }`'} \\ </script>"`;
const SOURCE = `\n.größe {\n  content: ${CONTENT};\n}\n`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

const SAVED_AS = {
  'a BOM': `\ufeff${SOURCE}`,
  CRLF: SOURCE.replaceAll('\n', '\r\n'),
  '@charset': `@charset "UTF-8";${SOURCE}`,
  'UTF-16LE': utf16(`\ufeff${SOURCE}`),
  'UTF-16BE': utf16(`\ufeff${SOURCE}`).swap16(),
  'UTF-16 with no BOM': utf16(SOURCE),
  'a declared code page': Buffer.from(`@charset "windows-1252";${SOURCE}`, 'latin1'),
};

describe.each(['a.css', 'a.module.css', 'a.module.scss', 'a.module.less', 'a.st.css'])('%s', (file) => {
  const compile = (content) => project({ [file]: content }).compile(file);

  test('carries its text into the module as text', () => {
    project({ [file]: SOURCE }).load(file);
    expect(openRegistry().entries[0].record.css).toContain(CONTENT);
  });

  test.each(Object.entries(SAVED_AS))('with %s gives the same result', (_, content) => {
    expect(compile(content)).toEqual(compile(SOURCE));
  });

  test('in an unknown code page is refused', () => {
    expect(() => compile(Buffer.from(SOURCE, 'latin1'))).toThrow(
      /:2:1: The file is not UTF-8.*Save it as UTF-8/,
    );
  });

  test('can be empty', () => {
    expect(compile('').records[0].css).toBe('');
  });
});
