// pnpm and Yarn PnP show a package only what it declares, and Yarn keeps packages in archives.
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, mustFail, mustPass } from './command.js';
import { jest, vitest, wrappedJest } from './runners.js';
import { passes, reportsCoverage } from './suite-checks.js';
import { MATRIX, projectIn } from './workspace.js';

const versionsOf = (install) =>
  JSON.parse(readFileSync(join(MATRIX, 'installs', install, 'package.json'), 'utf8')).devDependencies;
const VERSIONS = { ...versionsOf('shared'), ...versionsOf('jest-30'), ...versionsOf('vitest-4') };
const PACKAGES =
  `jest jest-environment-jsdom vitest happy-dom @babel/core @babel/plugin-transform-modules-commonjs
  @stylable/core less sass react react-dom`.split(/\s+/);

const SETTINGS = {
  pnpm: (registry) => ({ '.npmrc': `registry=${registry}\nfrozen-lockfile=false\nignore-scripts=true\n` }),
  yarn: (registry) => ({
    'yarn.lock': '',
    '.yarnrc.yml': JSON.stringify({
      nodeLinker: 'pnp',
      npmRegistryServer: registry,
      enableImmutableInstalls: false,
      enableScripts: false,
      enableTelemetry: false,
    }),
  }),
};

const installedWith = (manager) => async (tools, options) => {
  // Outside the workspace, whose packages Node would find in the folders above.
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `stylesnap-${manager}-`)));
  const devDependencies = {
    ...Object.fromEntries(PACKAGES.map((name) => [name, VERSIONS[name]])),
    stylesnap: `file:${tools.tarball}`,
    theme: 'file:./theme',
  };
  const start = (name, args) => tools.start(manager, [name, ...args]);
  const project = { ...projectIn(folder, start), manifest: { name: 'app', devDependencies } };
  try {
    const registry = await mustPass(attempt('npm', ['config', 'get', 'registry'], { cwd: MATRIX }));
    for (const [path, text] of Object.entries(SETTINGS[manager](registry.trim()))) project.write(path, text);
    project.write('package.json', JSON.stringify(project.manifest));
    project.copy('theme', 'theme');
    await mustPass(project.run('install', []));

    await passes(vitest({ environment: 'happy-dom' }), ['dom'])(project, options);
    await reportsCoverage(vitest({ environment: 'happy-dom' }), '--reporter')(project);
    await passes(jest({ preset: 'stylesnap' }), ['dom'])(project, options);
    rmSync(join(folder, 'jest.config.json'));
    await passes(wrappedJest(), ['dom'])(project, options);
    await reportsCoverage(wrappedJest(), '--reporters')(project);
    await followsAnUpgrade(project);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
};

/** No file of the project changes but its manifest, and Jest's cache is warm. */
async function followsAnUpgrade(project) {
  project.write('a.scss', '@use "pkg:theme/ink"; .a { color: ink.$ink }');
  project.write('a.less', '@import "theme/ink"; .a { fill: @ink }');
  project.write(
    'upgrade.test.js',
    `require('./a.scss');
    require('./a.less');
    document.body.className = 'a';
    test.each(['color', 'fill'])('%s', (name) => expect(document.body).toHaveStyleRule(name, 'red'));`,
  );
  const runWith = async (ink) => {
    project.write(`${ink}/package.json`, '{ "name": "theme", "version": "1.0.0" }');
    project.write(`${ink}/_ink.scss`, `$ink: ${ink};`);
    project.write(`${ink}/ink.less`, `@ink: ${ink};`);
    project.manifest.devDependencies.theme = `file:./${ink}`;
    project.write('package.json', JSON.stringify(project.manifest));
    await mustPass(project.run('install', []));
    return project.run('jest', ['upgrade.test.js', '--runInBand', '--no-watchman']);
  };
  await mustPass(runWith('red'));
  await mustFail(runWith('plum'), ['Received: plum', '2 failed']);
}

export const MANAGERS = { pnpm: installedWith('pnpm'), 'yarn-pnp': installedWith('yarn') };
