import { join } from 'node:path';
import { compile } from '../compile/compile.js';
import type { Dependencies } from '../compile/compiled.js';
import { type CachedModule, ModuleCache } from '../compile/module-cache.js';
import { moduleCode, moduleKey } from '../compile/module-code.js';
import { type CompileOptions, checkCompileOptions, type Project } from '../compile/options.js';
import { warnOnce } from '../compile/stylesheet-error.js';
import { type JestProjectConfig, projectOfJest } from './jest/project.js';

/** A hash of this package's source, set by the build. */
declare const STYLESNAP_BUILD: string;

interface JestTransformOptions {
  readonly supportsStaticESM?: boolean;
  readonly config: JestProjectConfig & {
    readonly cache?: boolean;
    readonly cacheDirectory?: string;
  };
}

interface JestTransformer {
  readonly canInstrument: boolean;
  getCacheKey(this: void, text: string, file: string, options: JestTransformOptions): string;
  process(this: void, text: string, file: string, options: JestTransformOptions): { code: string };
}

function createTransformer(options: CompileOptions = {}): JestTransformer {
  checkCompileOptions(options, 'stylesnap/transform');
  let cache: ModuleCache | undefined;
  const warned = new Set<string>();

  /** Jest asks for the code right after the key, if it has none under that key. */
  let justBuilt: { file: string; text: string; jest: JestTransformOptions; code?: string } | undefined;

  const projectOf = ({ config }: JestTransformOptions): Project => projectOfJest(options, config);
  const formatOf = (jest: JestTransformOptions): 'esm' | 'cjs' => (jest.supportsStaticESM ? 'esm' : 'cjs');
  const build = (
    text: string,
    file: string,
    jest: JestTransformOptions,
    dependencies: Dependencies,
  ): Required<CachedModule> => {
    const compiled = compile(text, file, projectOf(jest), dependencies);
    const format = formatOf(jest);
    return {
      key: moduleKey(compiled, format),
      code: moduleCode(compiled, format),
      warnings: compiled.warnings,
    };
  };

  return {
    // A stylesheet has no lines to cover, so Jest must not instrument its module.
    canInstrument: true,
    getCacheKey(text, file, jest) {
      const { rootDir, cacheDirectory, cache: isCaching = true } = jest.config;
      cache ??= new ModuleCache(isCaching && cacheDirectory ? join(cacheDirectory, 'stylesnap') : undefined);
      const { NODE_ENV, BROWSERSLIST, SASS_PATH } = process.env;
      const inputs = JSON.stringify([
        STYLESNAP_BUILD,
        projectOf(jest),
        NODE_ENV,
        BROWSERSLIST,
        SASS_PATH,
        text,
      ]);
      justBuilt = undefined;
      const { key, code, warnings } = cache.get(
        `${rootDir} ${file} ${formatOf(jest)}`,
        inputs,
        (dependencies) => build(text, file, jest, dependencies),
      );
      justBuilt = { file, text, jest, code };
      // Even to call `warnOnce` would load a part of the compiler.
      if (warnings.length > 0) warnOnce(warnings, warned);
      return key;
    },
    process(text, file, jest) {
      const last = justBuilt;
      justBuilt = undefined;
      if (last?.code && last.file === file && last.text === text && formatOf(last.jest) === formatOf(jest))
        return { code: last.code };
      const { code, warnings } = build(text, file, jest, new Set());
      warnOnce(warnings, warned);
      return { code };
    },
  };
}

const transformer: JestTransformer & { createTransformer: typeof createTransformer } = {
  ...createTransformer(),
  createTransformer,
};

export default transformer;
