import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Dependencies } from '../compiled.js';
import { fingerprintOf } from '../fingerprint.js';
import type { PostcssJob, PostcssOutcome } from './worker.js';

type Run = (job: PostcssJob) => PostcssOutcome;

/** By config. A thread keeps the modules that it loaded, so it lasts only until one of those changes. */
const threads = new Map<string, { run: Run; fingerprints: Map<string, string> }>();

/** `configFiles` holds the files that make up the config. The scripts that it turns out to load are added. */
export function runPostcss(job: PostcssJob, configFiles: Dependencies): PostcssOutcome {
  let thread = threads.get(job.config);
  if (!thread || [...thread.fingerprints].some(([file, known]) => fingerprintOf(file) !== known)) {
    thread = { run: startThread(), fingerprints: new Map() };
    threads.set(job.config, thread);
  }
  const outcome = thread.run(job);
  for (const file of [...configFiles, ...('scripts' in outcome ? outcome.scripts : [])]) {
    configFiles.add(file);
    thread.fingerprints.set(file, fingerprintOf(file));
  }
  // With no line, the fault is in the config, and the thread would remember it.
  if ('reason' in outcome && outcome.line === undefined) threads.delete(job.config);
  return outcome;
}

function startThread(): Run {
  const require = createRequire(import.meta.url);
  // synckit starts one thread for each script.
  delete require.cache[require.resolve('synckit')];
  const { createSyncFn } = require('synckit') as typeof import('synckit');
  return createSyncFn<Run>(fileURLToPath(new URL('../cjs/postcss-worker.js', import.meta.url)));
}
