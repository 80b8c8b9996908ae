import { report } from './measure.mjs';
import { inTurns } from './turns.mjs';

export async function large() {
  const { tenth, whole } = await inTurns('large', {
    tenth: { megabytes: 1, elements: 2000 },
    whole: { megabytes: 10, elements: 20_000 },
  });
  console.log('Ten times the input; 10x is linear (ms)');
  report('register a sheet and assert: 10 MB / 1 MB', whole.sheet, tenth.sheet);
  report('snapshot a tree: 20,000 / 2,000 elements', whole.tree, tenth.tree);
  report('assert on its last element: 20,000 / 2,000', whole.last, tenth.last);
}
