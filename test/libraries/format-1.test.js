// The snapshots were stored by the build of commit aa3ca9e, alike under Jest and Vitest.
// Users have files like them: never update them.
import { SAMPLES } from './table/samples.js';

// Format 1 prints random ids, and any user who stored one had to pin them like this.
let seed;
const { random } = Math;
beforeEach(() => {
  seed = 1;
  Math.random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
});
afterEach(() => {
  Math.random = random;
});

test.each(SAMPLES)('%s', async (_, { mount }) => {
  const tree = await mount('plain');
  expect(tree.nativeElement ?? tree).toMatchSnapshot();
});
