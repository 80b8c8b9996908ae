// Usage: npm run bench [-- group...]
import { first, growth, memory, peers, roles } from './assertions.mjs';
import { coverage, designSystem } from './dom/design-system.mjs';
import { queries } from './dom/queries.mjs';
import { large } from './large-input.mjs';
import { stylable } from './stylable.mjs';
import { suite } from './suite.mjs';

const GROUPS = {
  design: designSystem,
  coverage,
  queries,
  first,
  peers,
  growth,
  suite,
  roles,
  stylable,
  memory,
  large,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = chosen.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown)
  throw new Error(`There is no group "${unknown}". Choose from: ${Object.keys(GROUPS).join(', ')}.`);
for (const name of chosen) await GROUPS[name]();
