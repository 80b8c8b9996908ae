import { MAYBE, NO, type Truth, YES } from '../css/truth.js';
import type { TreeElement } from '../tree/element.js';
import type { PatchedTree } from './patched-tree.js';

/**
 * The answers to one test, for the elements of a tree. Without them, sibling combinators and `:has()` take
 * quadratic time over a long list, and nested `:is()` takes exponential time.
 */
export class MatchMemo {
  private readonly answers = new Map<TreeElement, Truth>();

  /** `path` is all that the test depends on, beside the element. */
  static of(tree: PatchedTree, keepsMaybe: boolean, ...path: unknown[]): MatchMemo {
    let level = tree.matchResults;
    for (const key of path) {
      if (!level.has(key)) level.set(key, new Map());
      level = level.get(key) as Map<unknown, unknown>;
    }
    if (!level.has(keepsMaybe)) level.set(keepsMaybe, new MatchMemo(tree, keepsMaybe));
    return level.get(keepsMaybe) as MatchMemo;
  }

  /** Without `keepsMaybe`, a MAYBE is worked out again: an error must name its cause, which is not kept. */
  private constructor(
    private readonly tree: PatchedTree,
    private readonly keepsMaybe: boolean,
  ) {}

  answer(element: TreeElement, test: () => Truth): Truth {
    return this.answers.get(element) ?? this.keep(element, test());
  }

  /** Whether any sibling on one side of an element passes a test. */
  anySibling(element: TreeElement, step: -1 | 1, test: (sibling: TreeElement) => Truth): Truth {
    const walked: [from: TreeElement, next: Truth][] = [];
    let beyond: Truth = NO;
    for (let from: TreeElement | undefined = element; from; ) {
      const known = this.answers.get(from);
      const next: TreeElement | undefined = known === undefined ? this.tree.neighbour(from, step) : undefined;
      beyond = known ?? NO;
      const truth: Truth = next ? test(next) : NO;
      if (next) walked.push([from, truth]);
      from = truth === YES ? undefined : next;
    }
    for (const [from, truth] of walked.reverse()) beyond = this.keep(from, Math.max(beyond, truth));
    return beyond;
  }

  private keep(element: TreeElement, truth: Truth): Truth {
    if (truth !== MAYBE || this.keepsMaybe) this.answers.set(element, truth);
    return truth;
  }
}
