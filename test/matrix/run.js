// Runs one suite on the packed package under every supported runner. CONTRIBUTING.md explains the arguments.
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CELLS } from './cells.js';
import { Workspace } from './workspace.js';

const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { list: { type: 'boolean' }, update: { type: 'boolean' }, dir: { type: 'string' } },
});

/** A name is a cell's, or the start of some cells' up to a slash. */
function cellsNamed(name) {
  const exact = CELLS.filter((cell) => cell.name === name);
  const cells = exact.length > 0 ? exact : CELLS.filter((cell) => cell.name.startsWith(`${name}/`));
  if (cells.length > 0) return cells;
  console.error(`No cell is named ${name}. --list shows them.`);
  process.exit(2);
}

async function runCell(workspace, cell) {
  try {
    const project = await workspace.createProject(cell);
    const start = performance.now();
    await cell.check(project, { isUpdating: options.update });
    console.log(`ok    ${cell.name} (${((performance.now() - start) / 1000).toFixed(1)} s)`);
    return true;
  } catch (error) {
    console.log(`FAIL  ${cell.name}\n${error.message.replace(/^/gm, '      ')}`);
    return false;
  }
}

async function runCells(cells) {
  const root = options.dir ?? mkdtempSync(join(tmpdir(), 'stylesnap-matrix-'));
  mkdirSync(root, { recursive: true });
  const outcomes = [];
  try {
    const workspace = new Workspace(realpathSync(root));
    await workspace.prepare();
    const queue = cells.values();
    const work = async () => {
      for (const cell of queue) outcomes.push(await runCell(workspace, cell));
    };
    await Promise.all(Array.from({ length: Math.min(availableParallelism(), 8) }, work));
  } finally {
    if (!options.dir) rmSync(root, { recursive: true, force: true });
  }
  const passed = outcomes.filter(Boolean).length;
  console.log(`${passed} passed, ${cells.length - passed} failed`);
  if (passed < cells.length) process.exitCode = 1;
}

const chosen = names.length > 0 ? [...new Set(names.flatMap(cellsNamed))] : CELLS;
if (options.list) console.log(chosen.map(({ name }) => name).join('\n'));
else await runCells(chosen);
