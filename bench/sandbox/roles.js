require('@testing-library/jest-dom');
const { getByRole } = require('@testing-library/dom');
const { benchmark, time } = require('./harness.js');

benchmark(({ hasSheet, hasSetup }) => {
  if (hasSetup) require('stylesnap/setup');
  if (hasSheet) require('bootstrap/dist/css/bootstrap.css');
  const render = () => {
    const buttons = Array.from(
      { length: 20 },
      (_, index) => `<button class="btn btn-primary">Action ${index}</button>`,
    );
    document.body.innerHTML = `<div class="btn-group">${buttons.join('')}</div><p class="d-none">Hidden</p>`;
    return document.body;
  };
  const hidden = render().querySelector('p');
  (hasSheet ? expect(hidden).not : expect(hidden)).toBeVisible();
  expect(document.querySelector('button')).toBeVisible();
  return { query: time(render, (body) => getByRole(body, 'button', { name: 'Action 7' }), { runs: 40 }) };
});
