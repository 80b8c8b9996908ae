// What stylesnap gives a test for a project, as { css, names }.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import transform from 'stylesnap/transform';
import { run, succeed } from '../e2e/consumer.js';
import { viteSettings } from './bundlers.js';

const READ_CSS =
  "globalThis[Symbol.for('stylesnap.registry')].entries.map(({ record }) => record.css).join('')";

export function underJest({ root, entry, alias, loadPaths, localsConvention }) {
  const { code } = transform
    .createTransformer({ alias, loadPaths, modules: { localsConvention } })
    .process(readFileSync(entry, 'utf8'), entry, { config: { rootDir: root } });
  const exports = {};
  const css = runInNewContext(`${code};${READ_CSS}`, { exports });
  return { css, names: { ...exports.default } };
}

/** One run of Vitest serves all projects. Gives a function that reads the result of one. */
export async function runVitest(folder, projects) {
  const resultFile = ({ root }) => join(root, 'result.json');
  for (const project of projects) {
    writeFileSync(
      join(project.root, 'a.test.js'),
      `import { writeFileSync } from 'node:fs';
      test('a', async () => {
        const result = await import(${JSON.stringify(project.script)}).then(
          ({ names }) => ({ names, css: ${READ_CSS} }),
          ({ message }) => ({ fault: message }),
        );
        writeFileSync(${JSON.stringify(resultFile(project))}, JSON.stringify(result));
      });`,
    );
  }
  const hook = JSON.stringify(join(import.meta.dirname, 'node_modules/stylesnap/dist/esm/vite.js'));
  writeFileSync(
    join(folder, 'vitest.config.mjs'),
    `import stylesnap from ${hook};
    const projects = ${JSON.stringify(projects.map(viteSettings))}.map((settings, index) => (
      { ...settings, plugins: [stylesnap()], test: { name: String(index), globals: true, pool: 'threads' } }
    ));
    export default { test: { projects } };`,
  );
  const vitest = join(import.meta.dirname, '../../node_modules/vitest/vitest.mjs');
  await succeed(run(process.execPath, [vitest, 'run', '--maxWorkers=1'], folder));
  return (project) => {
    const { fault, ...result } = JSON.parse(readFileSync(resultFile(project), 'utf8'));
    if (fault) throw new Error(fault);
    return result;
  };
}
