import { expect, test } from 'vitest';
import { print } from '../../src/index.ts';
import { page } from '../support/pages.js';
import { project } from '../support/project.js';

test('format 1 keeps the escapes that the first release left in an inline SVG', () => {
  project({ 'a.css': '.a { mask: url("data:image/svg+xml,<svg><style>a{}</style></svg>") }' }).load('a.css');
  const element = page('', '<p class="a">');
  expect(print(element, { format: 1 })).toContain(String.raw`<svg>\3c style>a{}\3c /style></svg>`);
  expect(print(element, { format: 2 })).toContain('<svg><style>a{}</style></svg>');
});
