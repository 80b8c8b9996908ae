import type { CompileOptions, Project } from '../../compile/options.js';

/** The settings of a Jest project that say where imports lead. */
export interface JestProjectConfig {
  readonly rootDir: string;
  readonly modulePaths?: readonly string[];
  readonly moduleDirectories?: readonly string[];
  readonly moduleNameMapper?: Project['mappers'];
}

export function projectOfJest(options: CompileOptions, config: JestProjectConfig): Project {
  return {
    ...options,
    root: config.rootDir,
    mappers: config.moduleNameMapper,
    moduleDirectories: config.moduleDirectories,
    loadPaths: [...(options.loadPaths ?? []), ...(config.modulePaths ?? [])],
  };
}
