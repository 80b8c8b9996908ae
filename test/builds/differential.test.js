// Compiles each input with real webpack and Vite, and expects the same rules and the same exports from stylesnap.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'postcss';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { buildWithVite, buildWithWebpack } from './bundlers.js';
import { runVitest, underJest } from './hooks.js';
import { INPUTS } from './inputs.js';

const HOME = join(import.meta.dirname, '.work');

const PROJECTS = INPUTS.map(({ files, root = '.', settings = {}, ...input }, index) => {
  const at = (path) => join(HOME, String(index), path);
  const entry = at(Object.keys(files)[0]);
  const script = at(`${root}/main.js`);
  const code = entry.includes('.module.')
    ? `export { default as names } from ${JSON.stringify(entry)};`
    : `import ${JSON.stringify(entry)}; export const names = {};`;
  const written = Object.entries({ 'package.json': '{}', ...files }).map(([path, text]) => [at(path), text]);
  return {
    ...input,
    root: at(root),
    entry,
    script,
    files: [...written, [script, code]],
    alias: Object.fromEntries(Object.entries(settings.alias ?? {}).map(([name, path]) => [name, at(path)])),
    loadPaths: (settings.loadPaths ?? []).map(at),
    localsConvention: settings.localsConvention,
  };
});
const takenBy = (build) => PROJECTS.filter(({ only = build }) => only === build);

const clear = () => rmSync(HOME, { recursive: true, force: true });
beforeAll(() => {
  clear();
  for (const [path, text] of PROJECTS.flatMap(({ files }) => files)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
});
afterAll(clear);

/** Each declaration with the blocks around it, in order, so that only white space and comments can differ. */
function declarationsOf(css) {
  const lines = [];
  parse(css).walkDecls((declaration) => {
    let line = `${declaration.prop}: ${declaration.value}`;
    for (let block = declaration.parent; block.type !== 'root'; block = block.parent)
      line = `${block.selector ?? `@${block.name} ${block.params}`} { ${line} }`;
    lines.push(line.replace(/\s+/g, ' '));
  });
  return lines;
}

async function expectSame(project, build, hook) {
  const outcomeOf = async (compile) => {
    const { css, names } = await compile(project);
    return { declarations: declarationsOf(css), names };
  };
  if (project.fails) {
    await expect(outcomeOf(build)).rejects.toThrow();
    await expect(outcomeOf(hook)).rejects.toThrow();
    return;
  }
  const expected = await outcomeOf(build);
  expect(expected.declarations).not.toEqual([]);
  expect(await outcomeOf(hook)).toEqual(expected);
}

const named = (projects) => projects.map((project) => [project.name, project]);

describe('the Jest transform', () => {
  test.each(named(takenBy('webpack')))('agrees with webpack on %s', (_, project) =>
    expectSame(project, buildWithWebpack, underJest),
  );
  test.each(named(takenBy('vite')))('agrees with Vite on %s', (_, project) =>
    expectSame(project, buildWithVite, underJest),
  );
});

describe('the Vitest plugin', () => {
  let underVitest;
  beforeAll(async () => {
    underVitest = await runVitest(HOME, takenBy('vite'));
  });
  test.each(named(takenBy('vite')))('agrees with a Vite build on %s', (_, project) =>
    expectSame(project, buildWithVite, underVitest),
  );
});
