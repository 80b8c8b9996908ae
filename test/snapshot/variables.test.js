// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { keepCssProperties, print, snapshotDiff, stylesOf } from '../../src/index.ts';
import { page } from '../support/pages.js';

/** The CSS of the element that has the class `a`, on one line. */
function used(css, markup = '<p class="a"></p>', options = {}) {
  const tree = page(css, markup).ownerDocument.querySelector('.a');
  return print(stylesOf(tree), { variables: 'used', ...options }).replace(/\s+/g, ' ');
}

test('follows chains to wherever they are declared, and leaves out all else', () => {
  const css = `:root { --teal: #088; --unused: 1px; color: red } .day { --accent: var(--teal); margin: 0 }
    .night { --accent: black } .a { --spare: var(--unused); color: var(--accent) }`;
  expect(used(css, '<div class="day"><p class="a"></p></div>')).toBe(
    ':root { --teal: #088; } .day { --accent: var(--teal); } .a { color: var(--accent); }',
  );
});

test.each([
  ['a fallback', '.a { top: var(--none, var(--x)) }'],
  ['keyframes', '.a { animation: go 1s } @keyframes go { to { top: var(--x) } }'],
  ['a state', '.a:hover::after { top: VAR( --x ) }'],
  ['a style query', '@container style(--x: 1) { .a { top: 0 } }'],
  ['a cycle', '.a { --p: var(--q) var(--x); --q: var(--p); top: var(--p) }'],
  ['a child', '.b { top: var(--x) }', '<p class="a"><b class="b"></b></p>'],
  ['an inline style', '', '<p class="a" style="top: var(--x)"></p>'],
  ['an inline variable', '.a { top: var(--own) }', '<p class="a" style="--own: var(--x)"></p>'],
  [
    "an ancestor's inline variable",
    '.a { top: var(--own) }',
    '<div style="--own: var(--x)"><p class="a"></p></div>',
  ],
  ["SVG's attribute", '', '<svg class="a" fill="var(--x)"></svg>'],
])('sees a use in %s', (_, css, markup) => {
  expect(used(`:root { --x: 1; --y: 2 } ${css}`, markup)).toMatch(/^:root \{ --x: 1; \}/);
});

test('a string, or a rule that names nothing in the tree, is no use', () => {
  expect(used(':root { --x: 1 } p { top: var(--x) } .a { content: "var(--x)" }')).toBe(
    '.a { content: "var(--x)"; }',
  );
});

test('a nearer declaration hides an outer one only if it always applies', () => {
  const outer = ':root { --x: 1 } .a { top: var(--x) }';
  expect(used(`${outer} p { --x: 2 }`)).not.toContain('--x: 1');
  for (const rule of [
    '.a:hover { --x: 2 }',
    '@media print { .a { --x: 2 } }',
    '.a::after { --x: 2 }',
    '.a { --x: inherit }',
  ])
    expect(used(`${outer} ${rule}`), rule).toContain('--x: 1');
});

test("prints what an ancestor's style attribute and @property give", () => {
  const css = `@property --gap { syntax: "<length>"; inherits: true; initial-value: 4px }
    @property --idle { syntax: "*"; inherits: true } .a { color: var(--ink); top: var(--gap) }`;
  expect(used(css, '<main style="--ink: teal; --spare: 0; left: 0"><p class="a"></p></main>')).toBe(
    'main[style] { --ink: teal; } .a { color: var(--ink); top: var(--gap); } ' +
      '@property --gap { syntax: "<length>"; inherits: true; initial-value: 4px; }',
  );
});

test('reaches out of a shadow root', () => {
  const host = page(':root { --x: 1; --y: 2 }', '<x-a></x-a>');
  host.attachShadow({ mode: 'open' }).innerHTML = '<style>b { top: var(--x) }</style><b></b>';
  expect(print(host.shadowRoot.lastChild, { variables: 'used' }).match(/--.: \d/g)).toEqual(['--x: 1']);
});

test('cuts global rules too, and forgets what a transform dropped', () => {
  const css = ':root { --x: 1; --y: 2; --z: 3; left: var(--y) } .a { top: var(--x) }';
  expect(used(css, undefined, { globalStyles: true })).toBe(
    ':root { --x: 1; --y: 2; left: var(--y); } .a { top: var(--x); }',
  );
  expect(used(css, undefined, { transforms: [keepCssProperties(/^--|left/)] })).toBe('/* no rules */');
});

test('a diff shows the one token that changed', () => {
  const [a, b] = [1, 2].map((x) =>
    page(`:root { --x: ${x}; --y: ${x} } .a { top: var(--x) }`, '<p class="a"></p>'),
  );
  expect(snapshotDiff(a, b, { variables: 'used' }).match(/^[-+] {3}.*/gm)).toEqual([
    '-   --x: 1;',
    '+   --x: 2;',
  ]);
});
