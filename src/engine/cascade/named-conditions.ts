import { normalizeCondition } from '../css/condition.js';
import type { Condition } from '../css/stylesheet.js';
import { rewriteValue } from '../css/value.js';
import type { SourceNames } from '../names/source-names.js';

/** A condition that a test switches on by writing it out. */
export class NamedCondition {
  private readonly queries: string[];

  constructor(
    readonly condition: Condition,
    private readonly sourceNames: SourceNames,
  ) {
    this.queries = normalizeCondition(condition);
  }

  /** One query of a list is enough, as in a browser. Containers and custom properties may go by source name. */
  switchesOn(block: Condition): boolean {
    if (block.kind !== this.condition.kind) return false;
    const inSource = rewriteValue(block.params, (word) => this.sourceNames.sourceNameOf(word));
    return [block.params, inSource].some((params) => {
      const queries = normalizeCondition({ kind: block.kind, params });
      return this.queries.every((query) => queries.includes(query));
    });
  }
}
