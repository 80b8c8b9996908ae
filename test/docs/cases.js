// The samples that run inside a test, each with what its page leaves unsaid. They use the components in fixtures/.
import { sample, sampleFile } from './manual.js';

const IMPORT = /^import .*;$/gm;
const RENDER = "import { render, screen } from '@testing-library/react';";
const PRINT = "import { print } from 'stylesnap';";
const text = (name) => JSON.stringify(sample(name));

/** A module with one test. Imports move to the top, and the rest is the test's body. */
function inTest(name, code) {
  const imports = code.match(IMPORT) ?? [];
  return `${imports.join('\n')}\ntest('${name}', async () => {\n${code.replace(IMPORT, '')}\n});`;
}

const BODIES = {
  'readme-failure': `${RENDER}
import styles from './card.module.scss';
    render(<div className={styles.card}><h2 className={styles.title} /></div>);
    const assertion = () =>
      expect(screen.getByRole('heading')).toHaveStyleRule('color', 'blue', { modifier: ':hover' });
    expect(assertion).toThrow(expect.objectContaining({ message: ${text('readme-failure')} }));`,

  'style-rule': `${RENDER}
import styles from './parts.module.css';
    const button = render(<button className={styles.button} />).container.firstChild;
${sample('style-rule')}`,

  'css-style': `${RENDER}
import styles from './parts.module.css';
    const title = render(<h2 className={styles.title} />).container.firstChild;
${sample('css-style')}`,

  snapshot: `${RENDER}
import { Player } from './components.jsx';
${sample('snapshot')}`,

  variables: `${RENDER}
import { print, registerSheet } from 'stylesnap';
    const remove = registerSheet({ css: ${text('variables')} });
    document.body.className = 'day';
    const printed = print(render(<a className="cta" />).container.firstChild, { variables: 'used' });
    document.body.removeAttribute('class');
    remove();
    expect(printed.match(/--\\w+(?=:)/g).sort()).toEqual(['--accent', '--teal']);`,

  shadow: `${RENDER}
    const host = render(<x-note />).container.firstChild;
    host.attachShadow({ mode: 'open' }).innerHTML = '<style>p { order: 2 }</style><p></p>';
    expect(host).toMatchSnapshot();`,

  html: `import { renderToString } from 'react-dom/server';
    const styleTags = '<style>.title { color: teal }</style>';
    const Card = () => <article><h2 className="title" /></article>;
${sample('html')}`,

  'register-sheet': `${RENDER}
    const button = render(
      <button className="Button_root"><i className="Button_icon"><b className="Icon_glyph" /></i></button>,
    ).container.firstChild;
${sample('register-sheet')}
    remove();
    expect(button).not.toHaveStyleRule('color');`,

  transforms: `${RENDER}
import { Chart } from './components.jsx';
    const { container } = render(<p className=""><svg /><Chart range="week" /></p>);
${sample('transforms')}
    const printed = print(container.firstChild);
    configure({ transforms: undefined });
    expect(printed).toBe('<p>\\n  <canvas />\\n</p>');`,

  collapse: `${RENDER}
import { Chart, Dashboard, ThemeContext } from './components.jsx';
${sample('collapse').replace(/^print/m, 'const printed = print')}
    expect(printed).toBe(${text('collapse-output')});`,

  'hide-dates': `${RENDER}
${PRINT}
${sample('hide-dates')}
    const time = render(<time>1 May</time>).container.firstChild;
    expect(print(time, { transforms: [hideDates] })).toBe('<time>\\n  [date]\\n</time>');`,

  'drop-prefixes': `${RENDER}
${PRINT}
import styles from './parts.module.css';
${sample('drop-prefixes')}
    const element = render(<p className={styles.prefixed} />).container.firstChild;
    expect(print(element)).toContain('-webkit-user-select');
    expect(print(element, { transforms: [dropPrefixes] })).toContain('{\\n  --gap: 0;\\n  user-select: none;\\n}');`,

  // Switch has the classes that Emotion would give it.
  diff: `import { Switch } from './components.jsx';
    document.head.insertAdjacentHTML(
      'beforeend',
      '<style data-emotion="css">.css-4k5j6q{left:0;}.css-1x2y3z{left:12px;}</style>',
    );
${sample('diff')}`,

  story: `${RENDER}
import { userEvent } from '@testing-library/user-event';
import { Menu } from './components.jsx';
    const user = userEvent.setup();
${sample('story')}`,

  'assert-css': sample('assert-css'),

  'test-stylesheets': `${sample('test-stylesheets')}
    expect(css).toContain('.card__root:hover');
    expect(exports.classes.root).toBe('card__root');
    expect(diagnostics).toEqual([]);`,

  interface: `import * as button from './button.st.css';
${sample('interface')}`,

  // Last, as a serializer cannot be taken away again.
  'snapshot-options': `${RENDER}
import styles from './parts.module.css';
    const element = render(<table className={styles.table} />).container.firstChild;
    const table = element;
${sample('snapshot-options')}
    expect(element).toMatchSnapshot();`,
};

const MODULES = {
  device: `${RENDER}\nimport { Header } from './components.jsx';\n${sample('device')}`,
  ...Object.fromEntries(Object.entries(BODIES).map(([name, body]) => [name, inTest(name, body)])),
};

/** One test file imports every sample's module, as each file costs a runner a new DOM. */
export const CASE_FILES = {
  ...sampleFile('readme-css'),
  ...sampleFile('readme-test'),
  ...Object.fromEntries(Object.entries(MODULES).map(([name, code]) => [`${name}.sample.jsx`, code])),
  'samples.test.js': [
    "import '@testing-library/jest-dom';",
    ...Object.keys(MODULES).map((name) => `import './${name}.sample.jsx';`),
  ].join('\n'),
};

export const CASE_TITLES = ['a button', 'a phone has a menu button', ...Object.keys(BODIES)];

/** What each runner must store, by the name of the snapshot. */
export const SNAPSHOTS = {
  'a button 1': sample('readme-snapshot'),
  'snapshot 1': sample('snapshot-output'),
  'shadow 1': sample('shadow-output'),
  'diff 1': sample('diff-output'),
  'diff 2': sample('diff-output'),
  'interface 1': sample('interface-output'),
  'snapshot-options 1': '.parts_table {\n  width: 100%;\n}',
  'snapshot-options 2': '<table\n  class="parts_table"\n/>',
};
