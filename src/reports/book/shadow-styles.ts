import { type Preview, type PreviewNode, SHADOW_ROOT } from './data.js';

/** The heading above the rules of another root. It names `x-card`, or `x-card (1, 3)` when hosts of one tag differ. */
const HEADING = /^\/\* (?:document|#shadow-root of (\S+)(?: \((.*)\))?) \*\/$/m;

interface Section {
  /** Absent for the document. */
  readonly host?: string;
  readonly places?: readonly number[];
  readonly css: string;
}

/** Moves each shadow root's part of the CSS block into that root. */
export function withShadowStyles({ css, nodes }: Preview): Preview {
  const [own = '', ...rest] = css.split(HEADING);
  const sections: Section[] = [];
  for (let at = 0; at < rest.length; at += 3)
    sections.push({ host: rest[at], places: rest[at + 1]?.split(',').map(Number), css: rest[at + 2] ?? '' });

  const counts = new Map<string, number>();
  const nextSheetOf = (tag: string): string | undefined => {
    const place = (counts.get(tag) ?? 0) + 1;
    counts.set(tag, place);
    return sections.find(({ host, places }) => host === tag && (places?.includes(place) ?? true))?.css;
  };
  const visit = (node: PreviewNode, host?: string): PreviewNode => {
    if (typeof node === 'string') return node;
    // A root at the top has no host in the snapshot, and is the tree's own.
    const sheet = node.tag === SHADOW_ROOT && (host ? nextSheetOf(host) : own);
    const styles = sheet ? [{ tag: 'style', attributes: [], children: [sheet] }] : [];
    return { ...node, children: [...styles, ...node.children.map((child) => visit(child, node.tag))] };
  };
  return {
    css: own + (sections.find(({ host }) => !host)?.css ?? ''),
    nodes: nodes.map((node) => visit(node)),
  };
}
