// The CPU time of role queries and user events in a new test file, with the loading of our entry. Rendering is left out.
require('@testing-library/jest-dom');
const { render, screen } = require('@testing-library/react');
const { userEvent } = require('@testing-library/user-event');
const { createElement: h } = require('react');

const { library, answers } = globalThis.SETTINGS;
let microseconds = 0;

async function counted(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  microseconds += user + system;
}

beforeAll(async () => {
  if (answers === 'stylesnap') await counted(() => require('stylesnap/dom'));
  if (answers === 'nobody') window.getComputedStyle = ({ style }) => style;
  const idle = () => {};
  window.matchMedia ??= () => ({
    addListener: idle,
    removeListener: idle,
    addEventListener: idle,
    removeEventListener: idle,
  });
  window.ResizeObserver ??= class {
    observe = idle;
    unobserve = idle;
    disconnect = idle;
  };
  window.MessageChannel ??= class {
    port1 = {};
    port2 = { postMessage: () => setTimeout(() => this.port1.onmessage?.()) };
  };
});

const ui = require(library);
const ROWS = [...Array(15).keys()];
const PAGES = {
  antd: () => [
    h(ui.Input, { 'aria-label': 'Name' }),
    h(ui.Checkbox, null, 'Agree'),
    h(ui.Table, {
      pagination: false,
      dataSource: ROWS.map((key) => ({ key })),
      columns: [
        { render: ({ key }) => `Row ${key}` },
        { render: () => h(ui.Tag, null, 'ok') },
        { render: ({ key }) => h(ui.Button, null, `Edit ${key}`) },
      ],
    }),
  ],
  '@mui/material'() {
    const cell = (content) => h(ui.TableCell, null, content);
    const row = (key) =>
      h(
        ui.TableRow,
        { key },
        cell(`Row ${key}`),
        cell(h(ui.Chip, { label: 'ok' })),
        cell(h(ui.Button, null, `Edit ${key}`)),
      );
    return [
      h(ui.TextField, { label: 'Name' }),
      h(ui.FormControlLabel, { control: h(ui.Checkbox), label: 'Agree' }),
      h(ui.Table, null, h(ui.TableBody, null, ROWS.map(row))),
    ];
  },
};

test.each(ROWS.slice(0, 5))('row %i', async (row) => {
  render(h('div', null, ...PAGES[library]()));
  await counted(async () => {
    const user = userEvent.setup({ delay: null });
    const find = (role, name) => screen.getByRole(role, { name });
    await user.type(find('textbox', 'Name'), 'Ada');
    await user.click(find('checkbox', 'Agree'));
    await user.click(find('button', `Edit ${row}`));
    expect(find('cell', 'Row 7')).toBeVisible();
  });
});

afterAll(() => process.stdout.write(`\nCPU ${microseconds / 1000}\n`));
