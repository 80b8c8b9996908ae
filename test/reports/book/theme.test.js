import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compileTheme } from '../../../src/reports/book/theme.ts';
import { REPOSITORY } from '../../support/command.js';
import { project } from '../../support/project.js';

test('compiles each language, takes a shared import once, and inlines only fonts and pictures that exist', () => {
  const { root } = project({
    'a.scss': '$ink: teal; :root { --ink: #{$ink}; }',
    'b.css': '@import "./shared.css"; b { background: url(gone.png), url("notes.txt"), url(/a.woff2) }',
    'c.css': '@import "./shared.css";',
    'shared.css': "@font-face { src: url('a.woff2?v=1') }",
    'a.woff2': 'font',
    'notes.txt': 'private',
  });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(join(REPOSITORY, 'node_modules/sass'), join(root, 'node_modules/sass'), 'junction');
  const css = compileTheme(root, ['a.scss', 'b.css', 'c.css']).sheets.join('');
  expect(css).toContain('--ink: teal');
  expect(css.match(/url\([^)]*\)/g)).toEqual([
    'url("data:font/woff2;base64,Zm9udA==")',
    'url(gone.png)',
    'url("notes.txt")',
    'url(/a.woff2)',
  ]);
});

test('leaves a URL that leads through a file as it is', () => {
  const { root } = project({ 'a.css': 'a { background: url(a.css/b.png) }' });
  expect(compileTheme(root, ['a.css']).sheets.join('')).toContain('url(a.css/b.png)');
});
