// Run once for each sample, in a page that has seen nothing else.
import { mount } from '#sample';
import { expectSameBytes } from './expected.js';

test('the same bytes alone', async () => expectSameBytes(process.env.SAMPLE, await mount('plain')));
