import type { CompileOptions, ModuleOptions, Project } from '../../compile/options.js';
import type { CssModulesConfig, RspackAlias } from './plugin-types.js';

interface RsbuildSettings {
  readonly root: string;
  readonly alias: RspackAlias | undefined;
  readonly cssModules: CssModulesConfig;
}

/** The plugin's options, over what the Rstest config says of aliases and CSS Modules. */
export function projectOf(options: CompileOptions, { root, alias, cssModules }: RsbuildSettings): Project {
  return {
    ...options,
    root,
    mappers: Object.entries(alias || {}).map(([name, targets]) => mapperOf(name, [targets].flat())),
    modules: {
      ...options.modules,
      auto: options.modules?.auto ?? autoOf(cssModules),
      localsConvention: options.modules?.localsConvention ?? cssModules.exportLocalsConvention,
    },
  };
}

/** An alias stands for the start of a path, or for the whole of it when its name ends with `$`. */
function mapperOf(name: string, targets: readonly (string | false)[]): [string, string[]] {
  const isWhole = name.endsWith('$');
  const start = name.replace(/[$/]$/, '').replace(/[^\w/@-]/g, '\\$&');
  return [`^${start}(${isWhole ? '' : '/.*|'})$`, targets.flatMap((target) => (target ? `${target}$1` : []))];
}

function autoOf({ auto }: CssModulesConfig): ModuleOptions['auto'] {
  if (typeof auto === 'function') {
    throw new TypeError(
      'stylesnap/rstest cannot follow a function in output.cssModules.auto. ' +
        "Say which files are CSS Modules with a pattern: stylesnap({ modules: { auto: '\\\\.module\\\\.' } }).",
    );
  }
  // Rsbuild's `true` means `.module.*` files, which is our default.
  return auto instanceof RegExp ? auto.source : auto === false ? false : undefined;
}
