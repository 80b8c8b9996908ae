// Installs what is missing, runs the example under both runners, then shows a snapshot, style coverage and a failure.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const examples = fileURLToPath(new URL('.', import.meta.url));
const checkout = join(examples, '..');
const heading = (text) => console.log(`\n=== ${text} ===\n`);

function stop(reason) {
  console.error(reason);
  process.exit(1);
}

function run(command, cwd) {
  if (spawnSync(command, { cwd, shell: true, stdio: 'inherit' }).status !== 0) stop(`"${command}" failed.`);
}

/** A snapshot file without its first line, which names the runner. */
function snapshots(path) {
  return readFileSync(join(examples, 'src/__snapshots__', path), 'utf8').replace(/.*\r?\n/, '');
}

heading('Installing and building');
// Installing also builds.
run(existsSync(join(checkout, 'node_modules/esbuild')) ? 'npm run build' : 'npm ci', checkout);
run('node scripts/install-into.mjs examples', checkout);

heading('Jest');
run('npm run --silent test:jest', examples);
heading('Vitest');
run('npm run --silent test:vitest', examples);

for (const name of ['card', 'player', 'team']) {
  if (snapshots(`${name}.test.jsx.snap`) !== snapshots(`vitest/${name}.test.jsx.snapshot`))
    stop(`Jest and Vitest disagree on the snapshots of ${name}.test.jsx.`);
}
heading('The snapshot of src/player.test.jsx, the same under both');
console.log(snapshots('player.test.jsx.snap').trim());

heading('Style coverage: the rules that no test reached');
run('npm run --silent coverage', examples);
console.log('\nEach rule is shown in examples/coverage/styles/lcov-report/index.html');

heading('failing/hover.test.jsx, which fails on purpose');
const { stdout, stderr } = spawnSync('npx jest --json failing', {
  cwd: examples,
  shell: true,
  encoding: 'utf8',
});
const [failure] = JSON.parse(stdout || '{}').testResults?.[0]?.assertionResults[0]?.failureMessages ?? [];
if (!failure?.includes('card.module.scss')) stop(`The test did not fail as it should.\n${stderr}`);
console.log(`${failure.replace(/^Error: |\n\s+at [^]*/g, '')}\n`);
