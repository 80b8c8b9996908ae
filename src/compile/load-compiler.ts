import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Dependencies } from './compiled.js';
import { findUp, trackPackage } from './project-path.js';
import { StylesheetError } from './stylesheet-error.js';

/** Loads the project's own compiler: the first of `names` that is installed. */
export function loadCompiler<Compiler>(
  names: readonly string[],
  file: string,
  root: string,
  dependencies: Dependencies,
): Compiler {
  for (const name of names) {
    for (const from of [join(root, 'package.json'), file, import.meta.url]) {
      const require = createRequire(from);
      let path: string;
      try {
        path = require.resolve(name);
      } catch {
        continue;
      }
      if (!trackPackage(name, root, dependencies)) findUp(dirname(path), ['package.json'], dependencies);
      return require(path) as Compiler;
    }
  }
  throw StylesheetError.at(
    { file },
    `Compiling it needs the package ${names[0]}. Install it: npm install --save-dev ${names[0]}`,
  );
}
