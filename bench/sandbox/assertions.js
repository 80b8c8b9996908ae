const { format, plugins } = require('pretty-format');
const { styledDocument } = require('./components.js');
const { benchmark, parameters, time } = require('./harness.js');

const TOOLS = {
  stylesnap() {
    require('stylesnap/setup');
    return require('stylesnap/serializer');
  },
  'jest-styled-components': () => require('jest-styled-components').styleSheetSerializer,
  'jest-styled-components/cache'() {
    const { styleSheetSerializer, enableCSSCache } = require('jest-styled-components');
    enableCSSCache();
    return styleSheetSerializer;
  },
  '@emotion/jest'() {
    const { matchers, createSerializer } = require('@emotion/jest');
    expect.extend(matchers);
    return createSerializer();
  },
};
// jest-styled-components would take minutes over as many trees as the others get.
const [BATCH, BUDGET] = parameters.tool.startsWith('jest-styled') ? [5, 4000] : [25, 20_000];
const serializer = TOOLS[parameters.tool]();

benchmark(({ library, rules, perComponent, isBrief }) => {
  const { renderTrees, renderTree, renderNewRule } = styledDocument(library, rules, perComponent);
  const print = (tree) =>
    format(tree, { plugins: [serializer, plugins.ReactTestComponent, plugins.DOMElement] });
  const assert = (tree) => expect(tree).toHaveStyleRule('color', 'teal');
  expect(print(renderTree())).toContain('color: teal');
  const inBatches = (work) =>
    time(
      () => renderTrees(BATCH),
      (trees) => trees.forEach((tree) => work(tree)),
      { runs: 120, budget: BUDGET },
    ) / BATCH;
  const figures = {
    matcher: inBatches(assert),
    snapshot: inBatches(print),
    bareExpect: inBatches((tree) => expect(tree).toBeTruthy()),
  };
  if (isBrief) return figures;
  return {
    ...figures,
    bareSnapshot: inBatches((tree) => format(tree, { plugins: [plugins.DOMElement] })),
    // A render leaves the processor's caches cold, which costs every tool more than its own work does.
    matcherAlone: time(renderTree, assert),
    snapshotAlone: time(renderTree, print),
    afterNewRule: time(
      (run) => renderNewRule(rules + run),
      (element, run) => expect(element).toHaveStyleRule('order', String(rules + run)),
      { runs: 60 },
    ),
  };
});
