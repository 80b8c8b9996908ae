import { type CompileOptions, checkCompileOptions } from '../compile/options.js';
import { type JestConfig, checkConfig } from './jest/config.js';
import { findConfigFile } from './jest/config-file.js';
import { wrapWithProjects } from './jest/wrap-projects.js';

/** Adds stylesnap to a Jest config, and takes stylesheets out of its mocks. All else in it works as before. */
export function withStylesnap<Config extends object>(
  config: () => Config | Promise<Config>,
  options?: CompileOptions,
): () => Promise<Config>;
export function withStylesnap<Config extends object>(
  config: PromiseLike<Config>,
  options?: CompileOptions,
): Promise<Config>;
export function withStylesnap<Config extends object>(config: Config, options?: CompileOptions): Config;
export function withStylesnap(config: unknown, options: CompileOptions = {}): unknown {
  checkCompileOptions(options, 'withStylesnap');
  const configFile = findConfigFile();
  const wrap = (settled: unknown): JestConfig | Promise<JestConfig> =>
    wrapWithProjects(checkConfig(settled), configFile, options);
  if (typeof config === 'function') return async (...args: unknown[]) => wrap(await config(...args));
  const isPromise = typeof (config as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
  return isPromise ? Promise.resolve(config).then(wrap) : wrap(config);
}
