// Pages that real libraries render in Chromium, frozen and asked about under jsdom: every element by every property.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { JSDOM, VirtualConsole } from 'jsdom';
import { beforeAll, expect, test } from 'vitest';
import { toHaveCssStyle } from '../../../src/matchers/to-have-css-style.ts';
import { useChromium, verdictOf } from '../cascade/harness.js';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const SOURCES = [
  'elements.js',
  'mui.jsx',
  'antd.jsx',
  'mantine.jsx',
  'radix.jsx',
  'bootstrap.js',
  'bulma.js',
  'pico.js',
];
const SHORTHANDS =
  `margin padding border border-radius border-color outline gap overflow flex flex-flow place-items
  place-content transition animation white-space list-style text-decoration background inset`.split(/\s+/);
const chromium = useChromium();

beforeAll(() => {
  const [lock, installed] = ['package-lock.json', 'node_modules/.installed-lock'].map((path) =>
    join(HERE, path),
  );
  if (existsSync(installed) && readFileSync(installed, 'utf8') === readFileSync(lock, 'utf8')) return;
  execSync('npm ci --ignore-scripts --prefer-offline', { cwd: HERE });
  writeFileSync(installed, readFileSync(lock));
}, 600_000);

/** Runs in the page, so that rules which a library inserts can be written into their tags. */
function keepInsertedRules() {
  const insert = Reflect.get(CSSStyleSheet.prototype, 'insertRule');
  CSSStyleSheet.prototype.insertRule = function (text, place) {
    const index = insert.call(this, text, place);
    (this.texts ??= []).splice(index, 0, text);
    return index;
  };
}

/** Runs in the page. A value that changes once nothing is laid out needs layout, and is left out. */
function freeze(shorthands) {
  for (const animation of document.getAnimations()) {
    if (Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
    else animation.cancel();
  }
  for (const script of document.querySelectorAll('script')) script.remove();
  const copy = document.documentElement.cloneNode(true);
  for (const [at, { sheet }] of document.querySelectorAll('style').entries())
    if (sheet?.texts) copy.querySelectorAll('style')[at].textContent = sheet.texts.join('\n');
  const { outerHTML } = copy;
  const elements = [...document.querySelectorAll('body, body *')];
  const properties = [...getComputedStyle(document.body)]
    .filter((name) => !name.startsWith('--'))
    .concat(shorthands);
  const read = () =>
    elements
      .map((element) => getComputedStyle(element))
      .map((style) => properties.map((name) => style.getPropertyValue(name)));
  const laidOut = read();
  // A transform is `none` with no box, but needs one only for a percentage.
  const hasFixedTransform = elements.map(
    (element) => !String(element.computedStyleMap().get('transform')).includes('%'),
  );
  document.documentElement.style.setProperty('display', 'none', 'important');
  const values = read().map((row, at) =>
    laidOut[at].map((value, column) =>
      value === row[column] || (properties[column] === 'transform' && hasFixedTransform[at]) ? value : '',
    ),
  );
  return {
    html: `<!doctype html>${outerHTML}`,
    tags: elements.map(({ localName }) => localName),
    properties,
    values,
  };
}

async function render(source) {
  const { outputFiles } = await build({
    entryPoints: [join(HERE, 'sources', source)],
    bundle: true,
    write: false,
    outdir: 'out',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
    logLevel: 'silent',
  });
  const [script, style] = ['.js', '.css'].map(
    (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text,
  );
  const { page } = chromium;
  await page.goto('about:blank');
  await page.setContent('<!doctype html><body>');
  if (style) await page.addStyleTag({ content: style });
  await page.evaluate(keepInsertedRules);
  await page.addScriptTag({ content: script });
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 300))));
  return page.evaluate(freeze, SHORTHANDS);
}

test.each(SOURCES)('%s', async (source) => {
  const { html, tags, properties, values } = await render(source);
  const { document } = new JSDOM(html, { virtualConsole: new VirtualConsole() }).window;
  const elements = [...document.querySelectorAll('body, body *')];
  expect(elements.map(({ localName }) => localName)).toEqual(tags);

  const misses = [];
  let total = 0;
  for (const [at, element] of elements.entries()) {
    const entries = properties
      .map((name, column) => [name, values[at][column]])
      .filter(([, value]) => value !== '');
    total += entries.length;
    // One call shares its cascade between the properties, so only a part that fails is asked about again.
    const check = (part) => {
      if (verdictOf(() => toHaveCssStyle(element, Object.fromEntries(part))) === true) return;
      const half = Math.ceil(part.length / 2);
      if (part.length > 1) return [part.slice(0, half), part.slice(half)].forEach(check);
      misses.push(
        `${part[0].join(': ')} <${element.localName}> ${receivedFor(element, Object.fromEntries(part))}`,
      );
    };
    check(entries);
  }
  if (process.env.MISSES) writeFileSync(join(process.env.MISSES, `${source}.txt`), misses.join('\n'));
  console.log(`${source}: ${total - misses.length} of ${total} values agree`);
  expect(total).toBeGreaterThan(10_000);
  expect(misses.length / total, misses.slice(0, 30).join('\n')).toBeLessThan(0.001);
});

function receivedFor(element, styles) {
  try {
    return /Received: .*/.exec(toHaveCssStyle(element, styles).message())[0];
  } catch (error) {
    return error.message.split('\n')[0];
  }
}
