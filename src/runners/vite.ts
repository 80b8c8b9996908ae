import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Compiled } from '../compile/compiled.js';
import { keepSourceNames } from '../compile/kept-names.js';
import { ruleLinesPlugin } from '../compile/less-rule-lines.js';
import { moduleCode } from '../compile/module-code.js';
import { checkViteOptions, type ViteOptions } from '../compile/options.js';
import { cssPlugins } from './vite/css-plugins.js';
import { stylesheetFileOf } from './vite/module-id.js';
import type { Plugin, ResolvedConfig } from './vite/plugin-types.js';
import { stylablePlugin } from './vite/stylable-plugin.js';
import { TestRun } from './vite/test-run.js';

interface UserConfig {
  readonly plugins?: readonly unknown[];
  readonly test?: { css?: boolean | object };
}

type CacheKeyGenerator = (module: { readonly id: string }) => false | undefined;

interface VitestContext {
  readonly vitest: TestRun['vitest'];
  readonly experimental_defineCacheKeyGenerator?: (generator: CacheKeyGenerator) => void;
  readonly defineCacheKeyGenerator?: (generator: CacheKeyGenerator) => void;
}

/**
 * A config that is shared with the app must not change its dev server or its build. Those can have the mode `test`
 * too, or be started by a test, so only Vitest's own plugins tell.
 */
function isVitest({ plugins = [] }: UserConfig, { command }: { command: string }): boolean {
  const names = plugins.flat(Number.POSITIVE_INFINITY).map((plugin) => (plugin as Plugin | undefined)?.name);
  return command === 'serve' && names.some((name) => /^vitest(?::|$)/.test(name ?? ''));
}

/** The Vitest plugin. It turns CSS processing on, compiles Stylable and adds the setup file. */
export default function stylesnap(options: ViteOptions = {}): Plugin[] {
  checkViteOptions(options, 'stylesnap/vite');
  const run = new TestRun(options);
  const esmFolder = fileURLToPath(new URL('../esm', import.meta.url));
  const compiled = new Map<string, Compiled>();

  const configure = {
    name: 'stylesnap',
    config: ({ test }: UserConfig) => ({
      css: { preprocessorOptions: { less: { plugins: [ruleLinesPlugin] } } },
      dev: { sourcemap: { css: true } },
      test: {
        // Failure messages read this variable, so that they never ask for a plugin that is there.
        env: { STYLESNAP_PLUGIN: 'true' },
        setupFiles: [join(esmFolder, 'setup.js')],
        ...(test?.css !== true && { css: { include: [/.+/] } }),
      },
    }),
    configResolved(config: ResolvedConfig): void {
      // Older versions of Vite read this setting. Newer ones warn if they see it any earlier.
      config.css.devSourcemap = true;
      // The package may be installed above the project.
      config.server.fs.allow.push(join(esmFolder, '../..').replaceAll('\\', '/'));
      run.start(config);
    },
    configureVitest(context: VitestContext): void {
      run.vitest = context.vitest;
      run.keepStylesheetsFromCoverage();
      // Vitest's disk cache knows a module by its own text, and would miss a change to a partial.
      const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      define?.(({ id }) => (stylesheetFileOf(id) ? false : undefined));
    },
  };
  // Vite's own module would hand jsdom CSS that it cannot parse, and does nothing where there is no document.
  const replaceModule = {
    name: 'stylesnap:module',
    enforce: 'post',
    transform: {
      order: 'post',
      handler(_: string, id: string) {
        const result = compiled.get(id);
        return (
          result && {
            code: moduleCode(run.keepsNames ? keepSourceNames(result) : result, 'esm'),
            map: { mappings: '' },
          }
        );
      },
    },
  };
  return [configure, stylablePlugin(run, compiled), ...cssPlugins(run, compiled), replaceModule].map(
    (plugin) => ({ ...plugin, apply: isVitest }),
  );
}
