// The first calls of a test file, in a new process. Nothing is warmed up, and no call is left out.
const { format, plugins } = require('pretty-format');
const { styledDocument } = require('./components.js');
const { benchmark, parameters, waitForTurn } = require('./harness.js');

const CALLS = 100;
const CALLS_A_TURN = 10;
const TOOLS = {
  stylesnap() {
    require('stylesnap/setup');
    return require('stylesnap/serializer');
  },
  '@emotion/jest'() {
    const { matchers, createSerializer } = require('@emotion/jest');
    expect.extend(matchers);
    return createSerializer();
  },
  // The floor: a matcher that looks at nothing, and pretty-format alone.
  nobody() {
    expect.extend({ toHaveStyleRule: () => ({ pass: true }) });
    return { test: () => false };
  },
};
const loadStart = performance.now();
const serializer = TOOLS[parameters.tool]();
const loadTime = performance.now() - loadStart;

const WORKS = {
  snapshot: (tree) => format(tree, { plugins: [serializer, plugins.ReactTestComponent, plugins.DOMElement] }),
  matcher: (tree) => expect(tree).toHaveStyleRule('color', 'teal'),
};

benchmark(({ rules, work }) => {
  const { renderTree } = styledDocument('@emotion/styled', rules);
  const times = [];
  while (times.length < CALLS) {
    if (times.length % CALLS_A_TURN === 0) waitForTurn();
    const tree = renderTree();
    const start = performance.now();
    WORKS[work](tree);
    times.push(performance.now() - start);
  }
  if (parameters.tool !== 'nobody') expect(WORKS.snapshot(renderTree())).toContain('color: teal');
  const meanOf = (some) => some.reduce((sum, time) => sum + time) / some.length;
  return {
    mean: meanOf(times),
    withLoad: meanOf(times) + loadTime / CALLS,
    later: meanOf(times.slice(1)),
    first: times[0],
    median: times.toSorted((a, b) => a - b)[CALLS / 2],
  };
});
