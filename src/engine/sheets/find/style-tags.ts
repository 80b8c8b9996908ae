import type { StyleTag } from './sheet-text.js';

export function isStyleTag(node: Node | null): node is StyleTag {
  const name = (node as Partial<Element> | null)?.localName;
  return name === 'style' || name === 'link';
}

export function isStylesheetLink(tag: StyleTag): boolean {
  return tag.localName === 'link' && /stylesheet/i.test(tag.getAttribute('rel') ?? '');
}

/** JSS holds thousands of rules, too many to read again for each `getComputedStyle`, so its edits are counted. */
export function countsItsEdits(tag: StyleTag): boolean {
  return tag.hasAttribute('data-jss');
}

/** The `<style>` and `<link>` elements that a node is or holds, in tree order. */
export function styleTagsIn(node: Node): StyleTag[] {
  const found: StyleTag[] = [];
  const pending = [node as Element];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (isStyleTag(next)) found.push(next);
    else
      for (let child = next.lastElementChild; child; child = child.previousElementSibling)
        pending.push(child);
  }
  return found;
}
