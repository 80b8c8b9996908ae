import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const { withStylesnap } = createRequire(import.meta.url)('../../dist/cjs/jest.js');

const isMapped = (pattern, target, request) => {
  const [key] = Object.keys(withStylesnap({ moduleNameMapper: { [pattern]: target } }).moduleNameMapper);
  return new RegExp(key).test(request);
};

test.each([
  [String.raw`\.(css|less|svg)$`, 'identity-obj-proxy', './a.less', './a.svg'],
  [String.raw`^.+\.(sa|sc|c)ss$|\.png$`, '<rootDir>/empty.js', 'kit/a.scss', './a.png'],
  [String.raw`\.s?css`, '<rootDir>/empty.css', './a.css', './a.css?inline'],
  [String.raw`^@/.*\.(scss|png)$`, ['<rootDir>/stub.js'], '@/a.scss', '@/a.png'],
  [String.raw`\.(?!jsx?$)\w+$`, 'jest-transform-stub', './a.css', './a.woff'],
  ['^@/styles/', '<rootDir>/styleMock.js', '@/styles/a.css', '@/styles/font'],
])('the mock %s loses its stylesheets, and nothing else', (pattern, target, stylesheet, other) => {
  expect([stylesheet, other].map((request) => isMapped(pattern, target, request))).toEqual([false, true]);
});

test.each([
  ['^@/(.*)$', '<rootDir>/src/$1', '@/a.css'],
  [String.raw`^theme\.css$`, '<rootDir>/src/dark.css', 'theme.css'],
  ['^remote/', '<rootDir>/remote.js', 'remote/a.css'],
])('%s is no mock of stylesheets', (pattern, target, request) => {
  expect(isMapped(pattern, target, request)).toBe(true);
});

test('ignore patterns lose their stylesheets, and nothing else', () => {
  const patterns = ['/node_modules/(?!(lodash-es)/)', String.raw`^.+\.module\.(css|scss)$`];
  const ignored = new RegExp(
    withStylesnap({ transformIgnorePatterns: patterns }).transformIgnorePatterns.join('|'),
  );
  const files = [
    '/node_modules/a/a.js',
    '/node_modules/a.css/a.js',
    '/node_modules/lodash-es/a.js',
    '/node_modules/a/a.css',
    '/a.module.css',
  ];
  expect(files.filter((file) => ignored.test(file))).toEqual(files.slice(0, 2));
});

test('each kind of config gives the same kind, and the given one is not changed', async () => {
  const config = Object.freeze({ transform: Object.freeze({}), verbose: true });
  const result = withStylesnap(config);
  expect(result.verbose).toBe(true);
  expect(Object.keys(result.transform)).toHaveLength(1);
  expect(await withStylesnap(Promise.resolve(config))).toEqual(result);
  expect(await withStylesnap(() => config)()).toEqual(result);
});

test('a second call changes nothing', () => {
  const once = withStylesnap({ moduleNameMapper: { '\\.css$': 'stub' } }, { alias: { '@': 'src' } });
  expect(withStylesnap(once, { alias: { '@': 'src' } })).toEqual(once);
});

test.each([
  [[undefined], 'pass {}'],
  [[{ preset: 'absent' }], 'cannot find the preset "absent"'],
  [[{}, { modules: { keepName: true } }], 'Did you mean keepNames?'],
  [[{}, { modules: { keepNames: 'yes' } }], 'true or false'],
])('%j is refused', (args, message) => {
  expect(() => withStylesnap(...args)).toThrow(message);
});
