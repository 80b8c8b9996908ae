import { fileURLToPath } from 'node:url';
import type { CompileOptions } from '../../../compile/options.js';
import type { ResolvedConfig } from '../../../runners/vite/plugin-types.js';
import { rewritesOf } from '../../../runners/vite/test-run.js';
import type { TestFileResult } from '../result.js';
import type { Run } from './report.js';

const SETUP = fileURLToPath(new URL('../../coverage-setup/vitest.mjs', import.meta.url)).replaceAll(
  '\\',
  '/',
);

/** The parts of Vitest's API that are read. */
interface VitestProject {
  readonly name: string;
  readonly config: { readonly root: string; readonly setupFiles: string[] };
  readonly vite: {
    readonly config: ResolvedConfig & {
      readonly css: {
        readonly preprocessorOptions?: { scss?: CompileOptions['sass']; less?: CompileOptions['less'] };
      };
    };
  };
}

export interface Vitest {
  readonly config: { readonly root: string };
  readonly projects: readonly VitestProject[];
}

export interface VitestModule {
  readonly moduleId: string;
  readonly project: VitestProject;
  state(): string;
  meta(): { readonly stylesnapCoverage?: TestFileResult };
}

export function addVitestSetup({ projects }: Vitest): void {
  for (const { config } of projects) if (!config.setupFiles.includes(SETUP)) config.setupFiles.unshift(SETUP);
}

/** Each test file brings its result along, as its metadata. */
export function runOfVitest({ config, projects }: Vitest, modules: readonly VitestModule[]): Run {
  return {
    root: config.root,
    projects: projects.map(({ vite }) => {
      const { scss, less } = vite.config.css.preprocessorOptions ?? {};
      return { root: vite.config.root, rewrites: rewritesOf(vite.config), sass: scss, less };
    }),
    files: modules
      .filter((module) => module.state() !== 'skipped')
      .map((module) => ({
        path: module.moduleId,
        project: module.project.name,
        root: module.project.vite.config.root,
        result: module.meta().stylesnapCoverage,
      })),
    output: process.stdout,
  };
}
