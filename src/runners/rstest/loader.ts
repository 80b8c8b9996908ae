import { statSync } from 'node:fs';
import { compile } from '../../compile/compile.js';
import type { Dependencies } from '../../compile/compiled.js';
import { moduleCode } from '../../compile/module-code.js';
import type { Project } from '../../compile/options.js';
import { readSource } from '../../compile/source-text.js';
import { warnOnce } from '../../compile/stylesheet-error.js';

export const STYLESHEET: RegExp = /\.(?:css|scss|sass|less)$/;

const warned = new Set<string>();

interface LoaderContext {
  readonly resourcePath: string;
  getOptions(): { project: Project };
  addDependency(file: string): void;
  addMissingDependency(file: string): void;
}

/** A loader that answers in its pitching phase keeps all that follow it from running, Rsbuild's CSS loaders here. */
export function pitch(this: LoaderContext): string {
  const file = this.resourcePath;
  const { project } = this.getOptions();
  const dependencies: Dependencies = new Set([file]);
  try {
    const compiled = compile(readSource(file), file, project, dependencies);
    warnOnce(compiled.warnings, warned);
    return moduleCode(compiled, 'esm');
  } finally {
    // Also after a fault, so that watch mode runs again when it is mended.
    for (const dependency of dependencies) {
      try {
        statSync(dependency);
        this.addDependency(dependency);
      } catch (error) {
        // A path that leads through a file would end Rspack's build, and one above the project has it watch whole folders.
        const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
        if (isMissing && dependency.startsWith(project.root)) this.addMissingDependency(dependency);
      }
    }
  }
}
