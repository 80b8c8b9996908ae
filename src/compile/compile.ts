import type { Compiled, Dependencies } from './compiled.js';
import { CssPipeline } from './css-pipeline.js';
import { keepSourceNames } from './kept-names.js';
import type { Project } from './options.js';
import { trackPnpManifest } from './project-path.js';
import { sourceFromRunner } from './source-text.js';
import { compileStylable, isStylable } from './stylable/compile-stylable.js';

/** Compiles a stylesheet of any language. The files that it reads go into `dependencies`, also when it throws. */
export function compile(text: string, file: string, project: Project, dependencies: Dependencies): Compiled {
  trackPnpManifest(project.root, dependencies);
  if (isStylable(file)) return compileStylable(file, project, dependencies);
  const compiled = new CssPipeline(project, dependencies).compile(sourceFromRunner(text, file), file);
  return project.modules?.keepNames ? keepSourceNames(compiled) : compiled;
}
