import { join } from 'node:path';
import { compare, ROUNDS, report, writeFiles } from '../measure.mjs';
import { HERE, install, runJest } from './run-jest.mjs';

const upTo = (count) => [...Array(count).keys()];
const CONFIGS = {
  mock: { moduleNameMapper: { '\\.css$': 'identity-obj-proxy' } },
  ours: { preset: 'stylesnap' },
};
const TOKENS = `:root { ${upTo(400)
  .map((index) => `--t${index}: ${index}px;`)
  .join(' ')} }`;

const partOf = (sheet, part) => `
.p${part} { display: ${part % 2 ? 'flex' : 'block'}; gap: var(--t${sheet % 400}); color: teal; }
.p${part}:hover > .p${(part + 1) % 10} { color: plum; }`;

const testFile = (first) => `require('@testing-library/jest-dom');
const { render, screen } = require('@testing-library/react');
const { userEvent } = require('@testing-library/user-event');
const { createElement: h } = require('react');
const sheets = require('./index.js').slice(${first}, ${first + 10});

const item = ({ p1, p2, p3 }, key) =>
  h('li', { key, className: p1 }, h('button', { className: p2 }, h('span', { className: p3 }, 'Edit ' + key)));

test.each([${upTo(8).join()}])('button %i', async (index) => {
  render(h('ul', null, sheets.map(item)));
  const button = screen.getByRole('button', { name: 'Edit ' + index });
  await userEvent.setup({ delay: null }).click(button);
  expect(button).toBeVisible();
});
`;

/** Each of 12 test files imports every module through one index, and each module repeats the theme's tokens. */
function projectFiles(modules) {
  const names = upTo(modules).map((index) => `m${index}.module.css`);
  return Object.fromEntries([
    ['package.json', '{}'],
    ['index.js', `module.exports = [${names.map((name) => `require('./${name}')`).join()}];`],
    ...names.map((name, sheet) => [
      name,
      TOKENS +
        upTo(10)
          .map((part) => partOf(sheet, part))
          .join(''),
    ]),
    ...upTo(12).map((index) => [`t${index}.test.js`, testFile(index)]),
  ]);
}

export async function designSystem() {
  install();
  console.log("A design system's suite, warm: stylesnap / identity-obj-proxy (s)");
  for (const modules of [80, 800]) {
    const rootDir = join(HERE, `.work/design-system-${modules}`);
    writeFiles(rootDir, projectFiles(modules));
    const run = (name) => () => ({ time: runJest({ rootDir, ...CONFIGS[name] }).seconds });
    const contenders = { mock: run('mock'), ours: run('ours') };
    await compare(contenders, 1);
    const { mock, ours } = await compare(contenders, modules === 80 ? ROUNDS + 4 : ROUNDS);
    report(`${modules} modules`, ours.time, mock.time, modules === 80 ? ['<=', 1.15] : []);
  }
}

export async function coverage() {
  install();
  const rootDir = join(HERE, '.work/design-system-coverage');
  writeFiles(rootDir, projectFiles(80));
  const run =
    (...more) =>
    () => ({ time: runJest({ rootDir, ...CONFIGS.ours, reporters: ['default', ...more] }).seconds });
  const contenders = { off: run(), on: run('stylesnap/coverage') };
  await compare(contenders, 1);
  const { off, on } = await compare(contenders, ROUNDS + 4);
  console.log("A design system's suite, warm: with style coverage / without (s)");
  report('80 modules', on.time, off.time, ['<=', 1.15]);
}
