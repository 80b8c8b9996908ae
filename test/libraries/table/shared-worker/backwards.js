import { expectSameBytes } from '../expected.js';
import { SAMPLES } from '../samples.js';

test.each(SAMPLES.toReversed())('%s', async (name, { mount }) => expectSameBytes(name, await mount('plain')));
