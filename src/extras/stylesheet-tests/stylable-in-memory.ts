import { posix } from 'node:path';
import type * as Core from '@stylable/core';
import type { ChildNode, Root } from 'postcss';
import { loadCompiler } from '../../compile/load-compiler.js';
import { type CompiledSheet, type Diagnostic, pairNodes } from './compiled-sheet.js';
import { withCodeFrame } from './css-outline.js';
import type { MemoryFiles } from './memory-files.js';

export class StylableInMemory {
  private readonly stylable: Core.Stylable;

  constructor(
    private readonly files: MemoryFiles,
    config: Partial<Core.StylableConfig>,
    firstFile: string,
  ) {
    const core = loadCompiler<typeof Core>(['@stylable/core'], firstFile, process.cwd(), new Set());
    this.stylable = new core.Stylable({
      projectRoot: posix.sep,
      resolveNamespace: (name) => name,
      requireModule: (path) =>
        files.require(path, (folder, request) => this.stylable.resolvePath(folder, request)),
      ...config,
      fileSystem: files.fileSystem() as never,
    });
  }

  compile(path: string): CompiledSheet {
    const meta = withCodeFrame(path, this.files.read(path), () => this.stylable.analyze(path));
    const source = meta.sourceAst;
    let output: Root | undefined;
    let counterparts = new Map<ChildNode, ChildNode>();
    // Stylable sets `targetAst` to a copy of the source, then edits it. After that, positions cannot tell a node from
    // the copies that mixins make of it, so the two trees are paired as the copy is set.
    Object.defineProperty(meta, 'targetAst', {
      configurable: true,
      get: () => output,
      set(copy: Root | undefined) {
        output = copy;
        if (copy) counterparts = pairNodes(source, copy);
      },
    });
    const { exports } = this.stylable.transform(meta);

    const reportsOf = (phase: Diagnostic['phase'], from: Core.Diagnostics | null): CompiledSheet['reports'] =>
      (from?.reports ?? []).map(({ severity, message, code, word, node }) => {
        const start = node.source?.input === source.source?.input ? node.source?.start : undefined;
        return {
          diagnostic: { phase, severity, message, code, word, line: start?.line, column: start?.column },
          offset: start?.offset,
        };
      });
    const reports = [
      ...reportsOf('analyze', meta.diagnostics),
      ...reportsOf('transform', meta.transformDiagnostics),
    ];
    // Stylable repeats a report for each use of a mixin.
    const distinct = new Map(reports.map((report) => [JSON.stringify(report), report]));
    return { source, output: output ?? source, counterparts, exports, reports: [...distinct.values()] };
  }
}
