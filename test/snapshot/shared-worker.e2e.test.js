import { expect, test } from 'vitest';
import { consumer, succeed } from '../e2e/consumer.js';

const { app } = consumer();

test('with isolate: false, each file has the sheets that it would have alone, in the same order', async () => {
  // Each sheet sets `order` to its own number, so a snapshot lists those in force.
  const sheets = Object.fromEntries([0, 1, 2, 3].map((at) => [`${at}.css`, `.a { order: ${at} }`]));
  const testFile = (
    imports,
    expected,
    later = '',
  ) => `${imports.map((file) => `import './${file}';`).join('')}
    import { print } from 'stylesnap';
    test('sheets', async () => {
      ${later}
      document.body.innerHTML = '<p class="a"></p>';
      expect(print(document.body.firstChild).match(/\\d/g).join('')).toBe('${expected}');
      expect(document.body.firstChild).toHaveStyleRule('order', '${expected.at(-1)}');
    });`;
  const project = app({
    ...sheets,
    'vitest.config.mjs': `import stylesnap from 'stylesnap/vite';
      export default { plugins: [stylesnap()], test: { environment: 'jsdom', isolate: false, setupFiles: ['./setup.js'] } };`,
    'setup.js': "import './0.css';",
    'one.js': "import './1.css';",
    'both.js': "import './2.css'; import './one.js';",
    'a.test.js': testFile(['one.js', '2.css'], '012'),
    'b.test.js': testFile(['both.js'], '021'),
    'c.test.js': testFile(['0.css'], '0'),
    'd.test.js': testFile(['3.css'], '031', "await import('./one.js');"),
    'e.test.js': testFile(['both.js', '3.css'], '0213'),
  });
  for (const seed of [1, 2]) {
    const { output } = await succeed(
      project.vitest(['run', '--sequence.shuffle.files', `--sequence.seed=${seed}`]),
    );
    expect(output).toMatch(/Tests +5 passed/);
  }
});
