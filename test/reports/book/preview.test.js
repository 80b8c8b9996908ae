import { expect, test } from 'vitest';
import { previewOf } from '../../../src/reports/book/preview.ts';
import { print } from '../../../src/index.ts';
import { contentOf } from '../../../src/reports/snap-file/content.ts';
import { page } from '../../support/pages.js';

const previewFor = (value) => previewOf(contentOf(print(value)));

function attach(host, top) {
  const root = host.attachShadow({ mode: 'open' });
  root.innerHTML = `<style>.a { top: ${top} }</style><b class="a"></b>`;
  return root;
}

test('gives each shadow root the rules that the serializer printed for it', () => {
  const parent = page('', '<p><x-a></x-a><x-a></x-a><x-a></x-a></p>');
  const tops = ['1px', '2px', '1px'];
  for (const [index, top] of tops.entries()) attach(parent.children[index], top);
  const { css, nodes } = previewFor(parent);
  const sheets = nodes[0].children.map((host) => host.children[0].children[0].children[0].trim());
  expect([css, ...sheets]).toEqual(['', ...tops.map((top) => `.a {\n  top: ${top};\n}`)]);
});

test('puts the rules inside a shadow root that is the whole snapshot', () => {
  const [root] = previewFor(attach(page('', '<x-a></x-a>'), '1px')).nodes;
  expect(root.children[0]).toMatchObject({ tag: 'style', children: ['.a {\n  top: 1px;\n}'] });
});

test("draws the component in Testing Library's whole result once, with its portals", () => {
  const container = page('', '<div><b></b></div>');
  const baseElement = container.parentElement;
  baseElement.append(baseElement.ownerDocument.createElement('dialog'));
  const tags = JSON.stringify(previewFor({ baseElement, container, debug() {} })).match(
    /(?<="tag":")(?:b|dialog)(?=")/g,
  );
  expect(tags).toEqual(['b', 'dialog']);
});
