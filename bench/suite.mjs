import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { compare, jestArguments, ROUNDS, report, runNode, WORK, writeFiles } from './measure.mjs';

const ROOT = join(WORK, 'suite');
// The gap is about as wide as the noise of one run.
const SUITE_ROUNDS = ROUNDS * 7;
const BABEL = { '\\.js$': 'babel-jest' };
const CONFIGS = {
  mock: { transform: BABEL, moduleNameMapper: { '\\.scss$': 'identity-obj-proxy' } },
  peer: { transform: { ...BABEL, '\\.scss$': 'jest-css-modules-transform' } },
  ours: {
    transform: { ...BABEL, '\\.scss$': 'stylesnap/transform' },
    setupFilesAfterEnv: ['stylesnap/setup'],
  },
};

const sheet = (index) => `@use 'tokens';
.root {
  @include tokens.surface(${index}px);
  display: flex;
  &:hover { background: tokens.$accent; }
  &:focus-visible { outline: 2px solid tokens.$accent; }
  @media (min-width: 600px) { gap: 8px; }
}
.label { font: 600 14px/1.2 sans-serif; .root:hover & { text-decoration: underline; } }
@each $name, $size in (small: 12px, medium: 14px, large: 18px) { .#{$name} { font-size: $size; } }
`;

const component = (index) => `const { createElement } = require('react');
const styles = require('./widget${index}.module.scss');
module.exports = () =>
  createElement('div', { className: styles.root + ' ' + styles.small }, createElement('span', { className: styles.label }, 'Widget'));
`;

const testOf = (index) => `test('widget ${index}', () => {
  const { container } = render(createElement(require('./widget${index}.js')));
  expect(container.firstChild).toMatchSnapshot();
});
`;

/** 20 test files, each with a snapshot of three components, each with its own Sass module. */
function projectFiles() {
  const files = {
    'package.json': '{ "name": "suite" }',
    '_tokens.scss':
      '$accent: #0b6bcb;\n@mixin surface($pad) { padding: $pad; border: 1px solid #ccc; color: #222; }\n',
  };
  for (let index = 0; index < 60; index++) {
    const test = `widgets${Math.floor(index / 3)}.test.js`;
    files[`widget${index}.module.scss`] = sheet(index);
    files[`widget${index}.js`] = component(index);
    files[test] ??=
      "const { createElement } = require('react');\nconst { render } = require('@testing-library/react');\n";
    files[test] += testOf(index);
  }
  return files;
}

export async function suite() {
  const runner = (name, isCold) => () => {
    const cacheDirectory = join(ROOT, `cache-${name}`);
    if (isCold) rmSync(cacheDirectory, { recursive: true, force: true });
    const jest = jestArguments({ rootDir: join(ROOT, name), cacheDirectory, ...CONFIGS[name] });
    return { time: runNode([...jest, '--ci=false']).time / 1000 };
  };
  for (const name of Object.keys(CONFIGS)) {
    writeFiles(join(ROOT, name), projectFiles());
    runner(name, true)();
  }
  const warm = await compare({ mock: runner('mock'), ours: runner('ours') }, SUITE_ROUNDS);
  const cold = await compare({ peer: runner('peer', true), ours: runner('ours', true) }, SUITE_ROUNDS);
  console.log('Jest suite, 20 files and 60 Sass modules, in band (s)');
  report('warm: stylesnap / identity-obj-proxy', warm.ours.time, warm.mock.time, ['<=', 1.15]);
  report('cold: stylesnap / jest-css-modules-transform', cold.ours.time, cold.peer.time, ['<=', 1.1]);
}
