import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';

const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
const tsc = (...args) =>
  execFileSync(process.execPath, [TSC, ...args], { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

/** Writes each entry's types for both formats, with only the type files that those import. */
export function writeTypes(out, entries) {
  const all = resolve(out, 'all-types');
  tsc('--emitDeclarationOnly', '--noCheck', '--outDir', all);
  const roots = entries.map(({ source }) => join(all, `${source}.d.ts`));
  const needed = tsc('--ignoreConfig', '--listFilesOnly', '--module', 'preserve', ...roots)
    .split(/\r?\n/)
    .map((file) => relative(all, file))
    .filter((file) => file.endsWith('.d.ts') && !file.startsWith('..'));
  for (const format of ['esm', 'cjs'])
    for (const file of needed) cpSync(join(all, file), join(out, format, 'types', file));
  rmSync(all, { recursive: true });

  for (const { name, source, isDefaultOnly } of entries) {
    const from = `'./types/${source}.js'`;
    const [esm, cjs] = isDefaultOnly
      ? [
          `export { default } from ${from};\n`,
          `import entry = require(${from});\ndeclare const value: typeof entry.default;\nexport = value;\n`,
        ]
      : [`export * from ${from};\n`, `export * from ${from};\n`];
    writeFileSync(join(out, 'esm', `${name}.d.ts`), esm);
    writeFileSync(join(out, 'cjs', `${name}.d.ts`), cjs);
  }
}
