import { expect, test } from 'vitest';
import { consumer, succeed } from '../e2e/consumer.js';

const { app } = consumer();

const SHEETS = {
  'strong.css': '#t { display: none; top: 1px } @media (max-width: 400px) { #t { display: flex } }',
  'tokens.css': `p { ${Array.from({ length: 40 }, (_, at) => `--t${at}: ${at}px`).join('; ')} }`,
  'weak.css': 'p { display: grid }',
  'hidden.none.css': 'p { left: 1px }',
  'whole.all.css': 'p { right: 1px }',
  'many.css': `${'.z { top: 0 }'.repeat(298)} p { bottom: 1px; opacity: 0 }`,
};

/** Each test is a file of its own, and loads by itself what it needs. */
const TESTS = {
  'setup alone leaves the DOM as it is': `
    const before = window.getComputedStyle;
    await load('stylesnap/setup');
    expect(window.getComputedStyle).toBe(before);`,
  'the first import turns it on, and its tag is empty': `
    await load('stylesnap/setup', './strong.css', './weak.css');
    expect(style().display).toBe('none');
    expect([...document.querySelectorAll('style[data-stylesnap]')].map((tag) => tag.textContent)).toEqual(['', '']);`,
  'so does setup after an import': `
    await load('./strong.css', './weak.css', 'stylesnap/setup');
    document.head.appendChild(document.createElement('style')).textContent = '@layer a { p { left: 2px } }';
    expect([style().display, style().left]).toEqual(['none', '2px']);`,
  'with no setup, copies share one budget': `
    await load('./strong.css', './weak.css', './tokens.css', './many.css');
    expect(style().getPropertyValue('--t39')).toBe('39px');
    expect([style().top, style().bottom, style().opacity]).toEqual(['1px', '', '0']);`,
  'a spy wins, and gives way again': `
    await load('stylesnap/setup', './strong.css');
    const spy = mocker.spyOn(window, 'getComputedStyle').mockReturnValue({ display: 'mocked' });
    expect(style().display).toBe('mocked');
    spy.mockRestore();
    expect(style().display).toBe('none');
    mocker.spyOn(CSSStyleDeclaration.prototype, 'getPropertyValue').mockReturnValue('spied');
    expect(style().getPropertyValue('top')).toBe('spied');
    mocker.restoreAllMocks();
    expect(style().getPropertyValue('top')).toBe('1px');`,
  'a spy from before the import wins': `
    const spy = mocker.spyOn(window, 'getComputedStyle').mockReturnValue({ display: 'mocked' });
    await load('stylesnap/setup', './strong.css');
    expect(style().display).toBe('mocked');
    spy.mockRestore();
    expect(style().display).toBe('none');`,
  'a plain mock from before the import wins, and a wrapper passes on': `
    const original = window.getComputedStyle;
    window.getComputedStyle = (element) => (element === document.body ? { top: 'mocked' } : original(element));
    await load('stylesnap/setup', './strong.css', './weak.css');
    expect([getComputedStyle(document.body).top, style().display]).toEqual(['mocked', 'none']);`,
  'stylesnap/dom needs no import': `
    await load('stylesnap/dom');
    document.head.appendChild(document.createElement('style')).textContent = '@layer a { p { left: 2px } }';
    expect(style().left).toBe('2px');`,
  'one device': `
    const { setDevice } = await load('stylesnap/setup', './strong.css', 'stylesnap/dom');
    const [narrow, seen] = [matchMedia('(max-width: 400px)'), []];
    narrow.addEventListener('change', ({ matches }) => seen.push(matches));
    window.addEventListener('resize', () => seen.push(innerWidth));
    setDevice({ width: 375, 'prefers-color-scheme': 'dark' });
    expect([style().display, matchMedia('(prefers-color-scheme: dark)').matches]).toEqual(['flex', true]);
    expect(target).toHaveCssStyle({ display: 'flex' });
    expect(target).toHaveCssStyle({ display: 'none' }, { device: { width: 900 } });
    setDevice();
    expect(style().display).toBe('none');
    expect(seen).toEqual([true, 375, false, 1024]);
    expect(() => setDevice({ widht: 1 })).toThrow('Did you mean width?');`,
  "a test's own matchMedia stays": `
    const own = (window.matchMedia = () => ({ matches: true }));
    await load('stylesnap/dom');
    expect(window.matchMedia).toBe(own);`,
  'an iframe is answered too, with the tags that were copied into it': `
    await load('stylesnap/setup', './strong.css', './weak.css');
    const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { srcdoc: '' }));
    const { body } = frame.contentDocument;
    body.innerHTML = document.head.innerHTML + '<p id="t"></p>';
    expect(frame.contentWindow.getComputedStyle(body.lastChild).display).toBe('none');`,
};

const UNDER_JEST_ALONE = {
  "inject 'none' hides a sheet from the DOM, and 'all' keeps its copy": `
    await load('stylesnap/setup', './hidden.none.css', './whole.all.css');
    expect([style().left, style().right]).toEqual(['', '1px']);
    await load('./weak.css');
    expect([style().left, style().right, style().display]).toEqual(['', '1px', 'grid']);
    expect(target).toHaveCssStyle({ left: '1px' });`,
};

function filesOf(tests, header) {
  const fileOf = ([name, body], index) => [
    `t${index}.test.js`,
    `${header}
    test(${JSON.stringify(name)}, async () => {
      document.body.innerHTML = '<p id="t"></p>';
      const target = document.body.firstChild;
      const style = () => window.getComputedStyle(target);
      ${body}
    });`,
  ];
  return { ...SHEETS, ...Object.fromEntries(Object.entries(tests).map(fileOf)) };
}

test('when our cascade answers under Jest', async () => {
  const tests = { ...TESTS, ...UNDER_JEST_ALONE };
  const transform = {
    '\\.none\\.css$': ['stylesnap/transform', { inject: 'none' }],
    '\\.all\\.css$': ['stylesnap/transform', { inject: 'all' }],
    '\\.css$': 'stylesnap/transform',
  };
  const { jest } = app({
    ...filesOf(
      tests,
      'const mocker = jest; const load = (...names) => names.map((name) => require(name)).pop();',
    ),
    'jest.config.js': `module.exports = ${JSON.stringify({ testEnvironment: 'jsdom', transform })};`,
  });
  const { output } = await succeed(jest());
  expect(output).toContain(`${Object.keys(tests).length} passed`);
});

test.each(['jsdom', 'happy-dom'])('when our cascade answers under Vitest and %s', async (environment) => {
  // Those that depend on how the runner puts the window's members on the global object.
  const tests = Object.fromEntries(
    Object.entries(TESTS).filter(([name]) => /^a spy wins|device|iframe/.test(name)),
  );
  const header = `import { expect, test, vi as mocker } from 'vitest';
    const load = async (...names) => { let last; for (const name of names) last = await import(name); return last; };`;
  const { vitest } = app({
    ...filesOf(tests, header),
    'vitest.config.mjs': `import stylesnap from 'stylesnap/vite';
      export default { plugins: [stylesnap()], test: { environment: '${environment}' } };`,
  });
  const { output } = await succeed(vitest());
  expect(output).toContain(`${Object.keys(tests).length} passed`);
});
