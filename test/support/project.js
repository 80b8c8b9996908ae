import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { onTestFinished } from 'vitest';
import { compile } from '../../src/compile/compile.ts';
import { moduleCode } from '../../src/compile/module-code.ts';
import { openRegistry } from '../../src/engine/sheets/registry/registry.ts';

/** A folder of files that lasts for one test. `load` imports a stylesheet as a runner would. */
export function project(files, options = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'stylesnap-')));
  const write = (path, content) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  for (const [path, content] of Object.entries(files)) write(path, content);
  onTestFinished(() => {
    rmSync(root, { recursive: true, force: true });
    for (const { record } of openRegistry().entries) openRegistry().remove(record.id);
  });
  const compileFile = (path) =>
    compile(readFileSync(join(root, path), 'utf8'), join(root, path), { ...options, root }, new Set());
  const load = (path) => {
    const exports = {};
    runInThisContext(`(exports) => {${moduleCode(compileFile(path), 'cjs')}}`)(exports);
    return exports;
  };
  return { root, write, load, compile: compileFile };
}
