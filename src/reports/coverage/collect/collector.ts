import { winnerOf } from '../../../engine/cascade/candidate.js';
import type { Cascade } from '../../../engine/cascade/cascade.js';
import { type UsageListener, usage } from '../../../engine/cascade/usage.js';
import { openRegistry } from '../../../engine/sheets/registry/registry.js';
import type { IndexedRule } from '../../../engine/rules/rule-index.js';
import type { TreeElement } from '../../../engine/tree/element.js';
import { CHECKED, type TestFileResult } from '../result.js';
import { PageWatch } from './page-watch.js';
import { ReachFinder } from './reach-finder.js';
import { RuleLevels } from './rule-levels.js';

/** Follows one test file. The function that it returns stops, and gives the result. */
export function startCollecting(): () => TestFileResult {
  const collector = new Collector();
  usage().listener = collector;
  return () => {
    usage().listener = undefined;
    return collector.finish();
  };
}

class Collector implements UsageListener {
  private readonly levels = new RuleLevels();
  private readonly reach = new ReachFinder(this.levels);
  private watch: PageWatch | undefined;
  private fault: string | undefined;

  constructor() {
    this.guard(() => {
      if (typeof document !== 'undefined')
        this.watch = new PageWatch(document, this.reach, (work) => this.guard(work));
    });
  }

  met(elements: readonly TreeElement[]): void {
    this.guard(() => {
      // `PageWatch` matches the elements that are in the page.
      const loose = elements.filter((element) => !isInPage(element));
      this.reach.matchTrees([...new Set(loose.map(containerOf))]);
    });
  }

  printed(rules: readonly IndexedRule[]): void {
    for (const { rule, sheet } of rules) this.levels.raise(rule, sheet, CHECKED, true);
  }

  asserted(rules: readonly (IndexedRule | undefined)[]): void {
    for (const each of rules) if (each) this.levels.raise(each.rule, each.sheet, CHECKED);
  }

  /** A value may come from an ancestor's rule, and its parts from the rules that set custom properties. */
  assertedComputed(cascade: Cascade, element: TreeElement, longhands: readonly string[]): void {
    const followed = new Set<unknown>();
    const follow = (start: TreeElement, longhand: string): void => {
      const { from } = cascade.computed.compute(start, longhand);
      const winner = from && winnerOf(cascade.candidates(from, longhand));
      if (!winner || followed.has(winner.declaration)) return;
      followed.add(winner.declaration);
      this.asserted([winner.match]);
      for (const [, name = ''] of winner.declaration.value.matchAll(/var\(\s*(--[^\s,)]+)/gi))
        follow(from, name);
    };
    try {
      for (const longhand of longhands) follow(element, longhand);
    } catch {
      // What cannot be evaluated was no part of an assertion that passed.
    }
  }

  finish(): TestFileResult {
    this.guard(() => this.watch?.stop());
    for (const { record } of openRegistry().entries) this.levels.add(record);
    return { files: this.levels.result(), fault: this.fault };
  }

  /** Coverage must never fail a test. The reporter names the fault. */
  private guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fault ??= String(error);
    }
  }
}

/**
 * The top of a tree that is not in the page. Such a tree is matched as if it stood in the body, but the real body does
 * not list it among its children.
 */
function containerOf(element: TreeElement): TreeElement {
  let top = element;
  while (top.parent && !isInPage(top.parent)) top = top.parent;
  return top;
}

function isInPage({ source }: TreeElement): boolean {
  return Boolean((source as Partial<Node> | undefined)?.isConnected);
}
