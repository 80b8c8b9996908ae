// These files share one page and one copy of each module, and run in the order of their names.
import { expectSameBytes } from '../expected.js';
import { SAMPLES } from '../samples.js';

test.each(SAMPLES)('%s', async (name, { mount }) => expectSameBytes(name, await mount('plain')));
