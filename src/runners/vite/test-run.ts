import { existsSync } from 'node:fs';
import type { Dependencies } from '../../compile/compiled.js';
import type { Project, ViteOptions } from '../../compile/options.js';
import type { ResolvedConfig, TestCss, TransformContext, VitestConfig } from './plugin-types.js';

const STYLESHEET_GLOB = '**/*.{css,scss,sass,less,styl,stylus,pcss,postcss}';

/** What the plugins know of one Vitest project. Its fields are filled as Vite and Vitest start. */
export class TestRun {
  config!: ResolvedConfig;
  project!: Project;
  vitest?: { readonly config: VitestConfig };

  constructor(private readonly options: ViteOptions) {}

  start(config: ResolvedConfig): void {
    this.config = config;
    this.project = { ...this.options, root: config.root, rewrites: rewritesOf(config) };
  }

  /**
   * Vitest transforms each file of `coverage.include` that no test loaded. With CSS processing on, it would compile
   * a partial by itself, and fail. A stylesheet adds nothing to the figures.
   */
  keepStylesheetsFromCoverage(): void {
    const coverage = this.vitest?.config.coverage;
    if (coverage?.include && !coverage.exclude.includes(STYLESHEET_GLOB))
      coverage.exclude.push(STYLESHEET_GLOB);
  }

  /**
   * Under `non-scoped`, Vitest would give two modules' classes the same name. They stay scoped here, and are exported
   * with the source name beside the generated one.
   */
  get isNonScoped(): boolean {
    return this.testCss.modules?.classNameStrategy === 'non-scoped';
  }

  get keepsNames(): boolean {
    return this.options.modules?.keepNames ?? this.isNonScoped;
  }

  /** Vitest empties a stylesheet that `test.css.exclude` names, and has a proxy answer for its names. */
  isExcluded(id: string): boolean {
    return [this.testCss.exclude ?? []].flat().some((pattern) => id.search(pattern) >= 0);
  }

  private get testCss(): TestCss {
    const css = this.config.test?.css;
    return typeof css === 'object' ? css : {};
  }

  /** Whether tests are being picked by the files that they depend on, as in `vitest related`. */
  get isPickingTests(): boolean {
    return Boolean(this.vitest?.config.related);
  }

  /** Makes a change to any of `dependencies` count as a change to the stylesheet. */
  track(file: string, dependencies: Dependencies, context: TransformContext): void {
    const related = this.vitest?.config.related;
    for (const dependency of dependencies) {
      if (dependency === file || !existsSync(dependency)) continue;
      context.addWatchFile(dependency);
      // Vitest follows only JavaScript imports, and reads this list after it has done so.
      if (related?.includes(dependency.replaceAll('\\', '/')) && !related.includes(file)) related.push(file);
    }
  }
}

export function rewritesOf(config: ResolvedConfig): Project['rewrites'] {
  return config.resolve.alias.map(({ find, replacement }) => {
    const pattern =
      typeof find === 'string' ? new RegExp(`^${find.replace(/[^\w/]/g, '\\$&')}(?=/|$|(?<=/))`) : find;
    return { pattern: pattern.source, flags: pattern.flags, replacement };
  });
}
