import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const BENCH = fileURLToPath(new URL('.', import.meta.url));
// Inside this folder, so that generated projects find its packages.
export const WORK = join(BENCH, '.work');
export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
export const NODE_FLAGS = process.env.BENCH_NODE_FLAGS?.split(' ') ?? [];

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

export function writeFiles(root, files) {
  rmSync(root, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
}

/** Runs Node, and returns the wall time in milliseconds with what it printed. */
export function runNode(args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [...NODE_FLAGS, ...args], {
    cwd: BENCH,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr.slice(-4000)}`);
  return { time: performance.now() - start, stdout };
}

/** Node's arguments for a Jest that runs in one process. */
export function jestArguments(config) {
  const settings = { testEnvironment: 'jsdom', cacheDirectory: join(WORK, 'cache'), ...config };
  const jest = join(BENCH, 'node_modules/jest/bin/jest.js');
  return ['--expose-gc', jest, '--config', JSON.stringify(settings), '--runInBand'];
}

/**
 * Gives `playRound` the `[name, contender]` pairs, forwards and backwards, and expects `[name, figures]` pairs.
 * Returns each contender's figures, as a list by round.
 */
export async function inRounds(contenders, playRound, rounds = ROUNDS) {
  const pairs = Object.entries(contenders);
  const results = Object.fromEntries(pairs.map(([name]) => [name, {}]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, figures] of await playRound(round % 2 === 0 ? pairs : pairs.toReversed()))
      for (const [key, figure] of Object.entries(figures)) (results[name][key] ??= []).push(figure);
  }
  return results;
}

/** Runs each contender whole, one after the other. */
export function compare(contenders, rounds) {
  return inRounds(contenders, (pairs) => pairs.map(([name, run]) => [name, run()]), rounds);
}

/**
 * One line of results: two medians, then the median and the range of each round's `over / under`. A shared machine
 * can halve its speed between rounds, so only figures of one round are divided. A goal is `['>=', 2]` or `['<=', 1.3]`.
 */
export function report(label, over, under, [relation, bound] = []) {
  const ratios = over.map((figure, round) => figure / under[round]);
  const ratio = median(ratios);
  const isMet = relation === '>=' ? ratio >= bound : ratio <= bound;
  const verdict = relation ? `  goal ${relation} ${bound}x: ${isMet ? 'met' : 'MISSED'}` : '';
  const short = (value) => String(Number(value.toPrecision(3)));
  const [top, bottom, quotient] = [median(over), median(under), ratio].map((value) =>
    short(value).padStart(8),
  );
  const range = `${short(Math.min(...ratios))} to ${short(Math.max(...ratios))}`;
  console.log(`  ${label.padEnd(52)}${top}${bottom}${quotient}x (${range})${verdict}`);
}
