import { spawn } from 'node:child_process';
import { on, once } from 'node:events';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import libCoverage from 'istanbul-lib-coverage';
import { describe, expect, test } from 'vitest';
import { consumer, run as runCommand, succeed } from '../../e2e/consumer.js';

const { app, home } = consumer();

// Each rule says what must become of it.
const SHEETS = {
  'src/_tokens.scss': '$gap: 2px;\n@mixin unused { .never { top: $gap } }',
  'src/_shared.scss': `.shared { top: 0 } // reached
    .shared-other { top: 0 } // unreached`,
  'src/_dead.scss': `@mixin inner { .none { top: 0 } }
    .dead { top: $undefined } // unreached`,
  'src/card.module.scss': `@use "tokens"; @use "shared";
    .card { // checked
      top: tokens.$gap;
      animation: fade 1s;
      &:hover { top: 1px } // checked
      .missing { top: 2px } // unreached
    }
    @keyframes fade { to { opacity: 0 } } // checked
    @keyframes idle { to { opacity: 0 } } // unreached`,
  'src/list.module.scss': '@use "shared";',
  'src/menu.less': `.menu { // reached
      top: 0;
      .item { top: 1px } // reached
      .other { top: 2px } // unreached
      &-wide { top: 3px } // unreached
      &.open { top: 4px } // reached
    }`,
  'src/page.css': `:root { --ink: teal } /* checked */
    @media print { p::before { content: "" } } /* reached */
    .text { color: var(--ink) } /* checked */
    .text { left: 0 } /* reached */
    p:hovr { top: 0 } /* unreached */`,
  'src/player.st.css': `.root { -st-states: on; top: 0 } /* checked */
    .root:on { top: 1px } /* unreached */`,
  'src/unimported.css': '.lonely { top: 0 } /* unreached */',
};

const TESTS = {
  'page.test.js': `test('a', async () => {
    await load('./src/page.css');
    await load('./src/menu.less');
    const { default: card } = await load('./src/card.module.scss');
    const { default: list } = await load('./src/list.module.scss');
    document.body.innerHTML = '<ul class="menu"><li class="item ' + list.shared + '"></li></ul>';
    document.body.firstChild.classList.add('open');
    document.body.firstChild.classList.remove('open');
    document.body.innerHTML = '<p class="text"><b></b></p><i class="' + card.card + '"></i>';
    expect(document.querySelector('b')).toHaveCssStyle({ color: 'teal' });
    expect(() => expect(document.querySelector('p')).toHaveStyleRule('left', '1px')).toThrow();
    expect(document.querySelector('i')).toMatchSnapshot();
    document.body.innerHTML = '';
  });`,
  'tree.test.js': `// @RUNNER-environment node
  test('a', async () => {
    const { createElement } = await load('react');
    const { classes } = await load('./src/player.st.css');
    expect(createElement('b', { className: classes.root })).toHaveStyleRule('top', 0);
  });`,
};

const RUNNERS = {
  jest: {
    load: 'require',
    config: (options, more = '') => ({
      'jest.config.js': `module.exports = { preset: 'stylesnap', ${more}
        reporters: ['default', ['stylesnap/coverage', ${JSON.stringify(options)}]] };`,
    }),
    run: ({ jest }, ...args) => jest(args),
  },
  vitest: {
    load: 'import',
    config: (options, more = '') => ({
      'vitest.config.mjs': `import stylesnap from 'stylesnap/vite';
        export default { plugins: [stylesnap()], test: { environment: 'jsdom', ${more}
          reporters: ['default', ['stylesnap/coverage', ${JSON.stringify(options)}]] } };`,
    }),
    run: ({ vitest }, ...args) => vitest(['run', ...args]),
  },
};

const EXPECTED = Object.entries(SHEETS)
  .flatMap(([file, text]) =>
    text.split('\n').flatMap((line, index) => {
      const [, level] = /\/[/*] (\w+)/.exec(line) ?? [];
      return level ? `${file}:${index + 1} ${level}` : [];
    }),
  )
  .sort();

const jsonOf = (project) => JSON.parse(project.read('coverage/styles/coverage-final.json'));
const levelsIn = (json, { root }) =>
  Object.values(json)
    .flatMap(({ path, statementMap, s, f }) =>
      Object.entries(statementMap).map(
        ([id, { start }]) =>
          `${path.slice(root.length + 1)}:${start.line} ${f[id] ? 'checked' : s[id] ? 'reached' : 'unreached'}`,
      ),
    )
    .sort();

describe.each(Object.entries(RUNNERS))('under %s', (name, { load, config, run }) => {
  const tests = Object.fromEntries(
    Object.entries(TESTS).map(([path, text]) => [
      path,
      text.replaceAll('load(', `${load}(`).replace(/\/\/ @RUNNER(.*)/, `/** @${name}$1 */`),
    ]),
  );
  const projectWith = (options, more) => app({ ...SHEETS, ...tests, ...config(options, more) });

  test('each rule is reported at its source line, and shards merge', async () => {
    const project = projectWith({ include: ['src/**'] }, name === 'vitest' ? 'isolate: false,' : '');
    const { output } = await succeed(run(project));
    expect(levelsIn(jsonOf(project), project)).toEqual(EXPECTED);
    expect(output).toMatch(/src\/menu\.less +\| +5 \| +60 \| +0 \| 4-5\n/);
    expect(output).not.toContain('stylesnap/coverage:');
    expect(project.read('coverage/styles/lcov.info')).toMatch(
      /SF:src\/_shared\.scss\n[^]*?DA:1,1\nDA:2,0\nLF:2\nLH:1\n/,
    );
    expect(project.read('coverage/styles/lcov-report/menu.less.html')).toContain('title="not reached"');

    const merged = libCoverage.createCoverageMap({});
    for (const shard of ['1/2', '2/2']) {
      await succeed(run(project, `--shard=${shard}`));
      merged.merge(jsonOf(project));
    }
    expect(levelsIn(JSON.parse(JSON.stringify(merged)), project)).toEqual(EXPECTED);
  });

  test('a threshold fails the run, and a file that crashes is named and counts for nothing', async () => {
    const project = projectWith({ exclude: ['**/*.less'], thresholds: { reached: 50, checked: 99 } });
    rmSync(join(project.root, 'page.test.js'));
    const missed = await run(project);
    expect(missed.isOk).toBe(false);
    expect(missed.output).toContain('50% of the rules are checked, below the threshold of 99%');
    expect(missed.output).not.toContain('are reached');

    project.write('page.test.js', `${tests['page.test.js']}\nthrow new Error('crash');`);
    expect((await run(project)).output).toContain('page.test.js is left out of the figures');
    expect(Object.keys(jsonOf(project))).toEqual([join(project.root, 'src/player.st.css')]);
  });
});

const TWO_SHEETS = {
  'a.css': 'body { top: 0 }\n.a { top: 0 }',
  'b.css': 'body { top: 0 }',
  'a.js': 'exports.pick = (isOn) => (isOn ? 1 : 2);',
};

test("Jest's workers and projects add up, and its own coverage stays the same", async () => {
  const project = app({
    ...TWO_SHEETS,
    'a.test.js':
      "require('./a.css'); test('a', () => { document.body.className = require('./a.js').pick(NAME) && NAME; });",
    'b.test.js': "require('./b.css'); test('b', () => {});",
    'jest.config.js': `module.exports = { coverageReporters: ['json-summary'], projects: ['a', 'b'].map(
      (NAME) => ({ displayName: NAME, preset: 'stylesnap', globals: { NAME } })) };`,
  });
  const scriptCoverageWith = async (...flags) => {
    const jest = [
      join(home, 'node_modules/jest/bin/jest.js'),
      '--coverage',
      '-w2',
      '--workerIdleMemoryLimit=1GB',
    ];
    await succeed(runCommand(process.execPath, [...jest, '--cacheDirectory=.cache', ...flags], project.root));
    return project.read('coverage/coverage-summary.json');
  };
  expect(await scriptCoverageWith('--reporters=stylesnap/coverage')).toBe(await scriptCoverageWith());
  expect(Object.values(jsonOf(project)).map(({ s }) => Object.values(s))).toEqual([[2, 1], [2]]);
});

test('in watch mode, a test file that runs again replaces its counts, and the others stay', async () => {
  const { root, write } = app({
    ...TWO_SHEETS,
    ...RUNNERS.vitest.config({}),
    'a.test.js': "import './a.css'; test('a', () => { document.body.className = 'a'; });",
    'b.test.js': "import './b.css'; test('b', () => {});",
  });
  const args = [join(home, 'node_modules/vitest/vitest.mjs'), '--watch', '--globals', '--maxWorkers=1'];
  const watcher = spawn(process.execPath, args, {
    cwd: root,
    env: { PATH: process.env.PATH, NO_COLOR: '1' },
  });
  const chunks = on(watcher.stdout, 'data', { signal: AbortSignal.timeout(50_000) });
  const nextTotals = async () => {
    for (let text = ''; ; text += (await chunks.next()).value[0]) {
      const found = /All files +\| +(\d+) \| +([\d.]+)/.exec(text);
      if (found) return found.slice(1).map(Number);
    }
  };
  try {
    expect(await nextTotals()).toEqual([3, 100]);
    write('a.css', '.x { top: 0 }\n\n.y { top: 0 }\nbody { top: 0 }');
    expect(await nextTotals()).toEqual([4, 50]);
  } finally {
    watcher.kill();
    await once(watcher, 'close');
  }
});
