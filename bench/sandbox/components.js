const { createElement } = require('react');
const { flushSync } = require('react-dom');
const { createRoot } = require('react-dom/client');

let last;

/** Renders into a new container, and removes the one before. */
function render(element) {
  last?.root.unmount();
  last?.container.remove();
  const container = document.body.appendChild(document.createElement('div'));
  last = { container, root: createRoot(container) };
  flushSync(() => last.root.render(element));
  return container.firstChild;
}

/** Renders many trees side by side, and removes those before. */
function renderEach(elements) {
  return [...render(createElement('main', null, ...elements)).children];
}

/**
 * Fills the document with `count` rules of a real library, `perComponent` from each component, and returns a tree of
 * 20 elements that uses some.
 */
function styledDocument(library, count, perComponent = 1) {
  const { default: styled } = require(library);
  const Card = styled.section`color: teal; padding: 4px 8px; &:hover { color: navy; }`;
  const Title = styled.h2`font-size: 20px; margin: 0;`;
  const Row = styled.div`display: flex; gap: 4px;`;
  const Label = styled.span`font-weight: bold; @media (min-width: 600px) { font-weight: normal; }`;
  const Button = styled.button`border: 1px solid gray; &:focus { outline: none; }`;
  const row = (key) =>
    createElement(Row, { key }, createElement(Label, null, 'Name'), createElement(Button, null, 'Edit'));
  const tree = () =>
    createElement(Card, null, createElement(Title, null, 'Team'), [0, 1, 2, 3, 4, 5].map(row));
  const ruleOf = (order) => createElement(styled.i`order: ${String(order)}; color: gray;`, { key: order });
  let Varied;
  const variantOf = (order) => {
    if (order % perComponent === 0) Varied = styled.i`order: ${({ $order }) => String($order)}; color: gray;`;
    return createElement(Varied, { key: order, $order: order });
  };

  render(tree());
  // jsdom parses a whole <style> again for each rule that is added, so it is filled outside the document.
  const shared = document.querySelector('style[data-styled]');
  shared?.remove();
  render(Array.from({ length: count - 8 }, (_, index) => (perComponent > 1 ? variantOf : ruleOf)(index)));
  if (shared) document.head.append(shared);
  // Or the garbage of filling would be collected on the clock.
  render(tree());
  gc();
  return {
    renderTrees: (count) => renderEach(Array.from({ length: count }, tree)),
    renderTree: () => render(tree()),
    renderNewRule: (order) => render(ruleOf(order)),
  };
}

module.exports = { styledDocument };
