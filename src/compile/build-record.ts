import { type Node, type Root, stringify } from 'postcss';
import { packSyntax } from '../engine/css/packed-syntax.js';
import { flatten } from '../engine/css/parse-stylesheet.js';
import { parseSyntax } from '../engine/css/parse-syntax.js';
import { copiesOf } from '../engine/sheets/registry/live-css.js';
import type { SheetRecord } from '../engine/sheets/record.js';
import type { Project } from './options.js';
import { originsOf } from './origins.js';
import { projectPath } from './project-path.js';
import type { TracedCss, Tracer } from './source-map.js';
import type { Place } from './stylesheet-error.js';

/** The part of a record that every language has. */
export function buildRecord({ css, trace }: TracedCss, file: string, { root, inject }: Project): SheetRecord {
  const tree = parseSyntax(css, 'sheet');
  const stylesheet = flatten(tree);
  const path = projectPath(root, file);
  return {
    id: path,
    file: path,
    css,
    syntax: packSyntax(tree, css),
    ...copiesOf(stylesheet, css, inject),
    origins: originsOf(tree, stylesheet, trace, root),
  };
}

/** Prints a syntax tree that plugins have changed, with a way back to the source. `placeOf` locates a node there. */
export function printTraced(root: Root, placeOf: (node: Node) => Place | undefined): TracedCss {
  const blocks = new Map<string, Node>();
  let css = '';
  let line = 1;
  let lineStart = 0;
  stringify(root, (escaped, node, part) => {
    // PostCSS escapes these for HTML, but a sheet enters a page as text, and an inline SVG must stay as written.
    const text = escaped.replace(/\\3c (?=\/?style\b|!--)/gi, '<');
    if (node && part === 'start') blocks.set(`${line}:${css.length - lineStart + 1}`, node);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      line++;
      lineStart = css.length + at + 1;
    }
    css += text;
  });
  const trace: Tracer = (line, column) => {
    const node = blocks.get(`${line}:${column}`);
    return node && placeOf(node);
  };
  return { css, trace };
}
