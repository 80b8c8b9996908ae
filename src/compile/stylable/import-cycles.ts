import type { Stylable, StylableMeta } from '@stylable/core';
import { revealNames } from '../prototype-names.js';
import { projectPath } from '../project-path.js';
import { StylesheetError } from '../stylesheet-error.js';

type Import = ReturnType<StylableMeta['getImportStatements']>[number];
type Kind = Parameters<Stylable['resolver']['resolveImported']>[2];

/** Sheets may import each other. But Stylable would look for ever for a name that they only pass around. */
export function checkImportCycles({ resolver }: Stylable, meta: StylableMeta, root: string): void {
  const follow = (start: Import, startName: string, kind: Kind): void => {
    const steps = new Map<object, string>();
    let link: { import?: Import; name: string } | undefined = { import: start, name: startName };
    while (link?.import) {
      const found = resolver.resolveImported(link.import, link.name, kind);
      if (found?._kind !== 'css' || !found.symbol) return;
      const path = projectPath(root, found.meta.source);
      if (steps.has(found.symbol)) {
        throw StylesheetError.at(
          { file: meta.source, line: start.rule.source?.start?.line },
          `These sheets import "${revealNames(startName)}" from each other, and none declares it: ${[...steps.values(), path].join(' → ')}.`,
        );
      }
      steps.set(found.symbol, path);
      link = found.symbol._kind === 'import' && found.symbol.type === 'default' ? undefined : found.symbol;
    }
  };
  for (const statement of meta.getImportStatements()) {
    for (const [kind, names] of Object.entries({ mappedSymbols: statement.named, ...statement.typed }))
      for (const name of Object.values(names ?? {})) follow(statement, name, kind as Kind);
  }
}
