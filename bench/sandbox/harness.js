const { readSync, writeSync } = require('node:fs');

const parameters = JSON.parse(process.env.BENCH_PARAMETERS);
// The pipe to ../turns.mjs.
const CHANNEL = 3;
const TURNS = 20;
const FEWEST_RUNS = 7;

function waitForTurn() {
  writeSync(CHANNEL, 'waiting\n');
  readSync(CHANNEL, Buffer.alloc(1));
}

/** The median time of `work` in milliseconds. Each run gets a new subject, which is made off the clock. */
function time(prepare, work, { runs = 400, budget = 2000 } = {}) {
  const times = [];
  let spent = 0;
  const doneShare = () => Math.min(times.length / FEWEST_RUNS, Math.max(times.length / runs, spent / budget));
  for (let turn = 1; turn <= TURNS; turn++) {
    waitForTurn();
    while (doneShare() < turn / TURNS) {
      const begin = performance.now();
      const subject = prepare(times.length);
      const start = performance.now();
      work(subject, times.length);
      times.push(performance.now() - start);
      spent += performance.now() - begin;
    }
  }
  return times.sort((a, b) => a - b)[Math.floor(times.length / 2)];
}

function benchmark(measure) {
  test('benchmark', async () => {
    writeSync(CHANNEL, `${JSON.stringify(await measure(parameters))}\n`);
  });
}

module.exports = { benchmark, parameters, time, waitForTurn };
