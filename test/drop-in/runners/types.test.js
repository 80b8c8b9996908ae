const { createProject } = require('./project.js');

const USE = `
  import { buildToHaveStyleRule, setStyleRuleOptions, styleSheetSerializer } from 'stylesnap/styled-components';
  setStyleRuleOptions({ namespace: '#app' });
  expect.addSnapshotSerializer(styleSheetSerializer);
  expect.extend({ toHaveStyleRule: buildToHaveStyleRule(expect) });
  expect(1).toHaveStyleRule('top', expect.any(String), { selector: 'body', namespace: '#app', modifier: ['a'] });
  const [value, options]: [jest.Value, jest.Options] = [/red/, { media: 'print', modifier: ':hover' }];
  expect(1).toHaveStyleRule('color', value, options);
  expect(1).not.toHaveStyleRule('top');
  // @ts-expect-error
  expect(1).toHaveStyleRule('top', '0', { selectr: 'body' });`;
const CORE = `import 'stylesnap/setup'; expect(1).toHaveCssStyle({ top: 0 });`;
const FORK = `
  import type { ToHaveStyleRuleMatchers } from 'stylesnap/styled-components';
  declare module 'vitest' {
    interface Assertion<T = any> extends ToHaveStyleRuleMatchers {}
    interface AsymmetricMatchersContaining extends ToHaveStyleRuleMatchers {}
  }`;
const from = (runner) => `import { expect } from '${runner}';`;

test.each([
  ['@types/jest', 'cts', USE],
  ['@types/jest, beside stylesnap/setup', 'cts', CORE + USE],
  ['@jest/globals, beside stylesnap/setup', 'cts', from('@jest/globals') + CORE + USE],
  ['Vitest, beside stylesnap/setup', 'mts', from('vitest') + CORE + USE],
  ["Vitest, with the fork's declarations", 'mts', from('vitest') + USE + FORK],
  ['Rstest', 'mts', from('@rstest/core') + USE],
])('the types check with %s', async (name, extension, source) => {
  const project = createProject();
  const types = name.startsWith('@types/jest') ? ['jest'] : [];
  // Only Jest's own declarations pass a check of libraries without further packages.
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: 'nodenext',
    types,
    skipLibCheck: types.length === 0,
  };
  project.write({ [`use.${extension}`]: source, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  await expect(project.run(['../../../node_modules/typescript/bin/tsc'])).resolves.toBe('');
});
