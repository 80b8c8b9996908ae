import { DomView, isDomTree } from '../engine/tree/dom.js';
import { isObject, isWrappedTree, readTree } from '../engine/tree/read-tree.js';
import { isContainer, itemsOf } from './containers.js';

/** Whether a value is a tree, or holds one at any depth. */
export function holdsTree(value: unknown): boolean {
  return isObject(value) && (isDomTree(value) || !searchTreeless(value));
}

/** Whether a value is or holds a tree that the runner cannot print as markup. */
export function holdsWrappedTree(value: unknown): boolean {
  const seen = new Set([value]);
  for (const next of seen) {
    if (isWrappedTree(next)) return true;
    for (const item of itemsOf(next)) if (isObject(item)) seen.add(item);
  }
  return false;
}

/** For a value with no tree in it, how often each of its containers is referred to. */
function searchTreeless(value: object): Map<object, number> | undefined {
  const dom = new DomView();
  const references = new Map<object, number>([[value, 0]]);
  for (const next of references.keys()) {
    if (readTree(next, dom)) return undefined;
    for (const item of itemsOf(next))
      if (isObject(item)) references.set(item, (references.get(item) ?? 0) + 1);
  }
  return references;
}

let treeless: Map<object, number> | undefined;
let lastAsked: unknown;

/**
 * `holdsTree` for a runner, which goes on to ask about everything inside a value that we decline. One search answers
 * all those questions, each once, so that plain data costs linear time.
 */
export function holdsTreeWhilePrinting(value: unknown): boolean {
  if (isObject(value) && isDomTree(value)) {
    lastAsked = undefined;
    return true;
  }
  // The serializer may be registered twice. An empty value has no items to come between two snapshots of it.
  const isRepeat = lastAsked === value && treeless?.has(value as object);
  lastAsked = itemsOf(value).length > 0 ? value : undefined;
  if (isRepeat) return false;
  if (!isContainer(value)) return holdsTree(value);
  const questionsLeft = treeless?.get(value);
  if (questionsLeft) {
    treeless?.set(value, questionsLeft - 1);
    return false;
  }
  const references = searchTreeless(value);
  if (!references) {
    lastAsked = undefined;
    return true;
  }
  if (treeless) {
    for (const [item, count] of references) treeless.set(item, count);
  } else {
    treeless = references;
    // Another serializer may have taken some of the questions, and the value may change later.
    void Promise.resolve().then(() => {
      treeless = undefined;
      lastAsked = undefined;
    });
  }
  return false;
}
