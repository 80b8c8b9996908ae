import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import stylesnap from 'stylesnap/vite';
import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const samples = fileURLToPath(new URL('table/samples/', import.meta.url));

function project(name, test) {
  return {
    plugins: [stylesnap()],
    test: { name, environment: 'jsdom', globals: true, testTimeout: 60_000, ...test },
  };
}

// The same files run under Jest too, so an expected text proves that all three give the same bytes.
const include = ['*.test.js', 'react-16/*.test.js'];

class ByName extends BaseSequencer {
  async sort(files) {
    return files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId));
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: ByName },
    // The prebuild copies Jest's file there, as Vitest would write its own first line into it.
    resolveSnapshotPath: (path) => path.replace(/[^\\/]+$/, 'built/$&.stored'),
    projects: [
      project('jsdom', { include }),
      // Format 1 holds inserted rules as each DOM spells them, and jsdom's are stored.
      project('happy-dom', {
        include,
        environment: 'happy-dom',
        exclude: ['format-1.test.js'],
      }),
      project('shared-worker', {
        include: ['table/shared-worker/*.js'],
        isolate: false,
        maxWorkers: 1,
        sequence: { groupOrder: 1 },
      }),
      ...readdirSync(samples).map((file) => {
        const name = file.replace('.js', '');
        const sample = { env: { SAMPLE: name }, alias: { '#sample': samples + file } };
        return project(`alone/${name}`, { include: ['table/alone.js'], ...sample });
      }),
    ],
  },
});
