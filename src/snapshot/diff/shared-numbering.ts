import { Placeholders } from '../placeholders.js';
import type { NameSurvey, NameUse } from './name-survey.js';
import { pairNames } from './pair-names.js';

/** Placeholders that carry over from one side of a diff to the next. A number never goes to something unrelated. */
export class SharedNumbering extends Placeholders {
  private previous: ReadonlyMap<string, NameUse> = new Map();

  /** Keeps placeholders clear of the hand-written names of a side. */
  reserve({ kept }: NameSurvey): void {
    for (const key of kept) this.taken.add(key);
    for (const key of this.assigned.keys())
      if (kept.has(this.placeholderKeyOf(key))) this.assigned.delete(key);
  }

  /** Gets ready to name the next side. Without its CSS, a class that took another's number would hide the change. */
  advance(survey: NameSurvey, printsCss: boolean): void {
    const { previous, assigned } = this;
    const { generated } = survey;
    const onlyIn = (side: typeof previous, other: typeof previous): NameUse[] =>
      [...side.values()].filter(({ key, kind }) => !other.has(key) && (printsCss || kind !== 'class'));
    const pairs = pairNames(onlyIn(previous, generated), onlyIn(generated, previous));
    for (const [successor, old] of pairs) {
      const placeholder = assigned.get(old.key);
      if (placeholder !== undefined) assigned.set(successor.key, placeholder);
      if (this.hidden.has(old.name)) this.hidden.add(successor.name);
    }
    // A name that returns from an earlier side has its old number back, unless its successor still holds that.
    const uses = [...generated.values()].filter(({ key }) => assigned.has(key));
    const isReturning = (use: NameUse): boolean => !previous.has(use.key) && !pairs.has(use);
    const held = new Set(
      uses.filter((use) => !isReturning(use)).map(({ key }) => this.placeholderKeyOf(key)),
    );
    for (const { key } of uses.filter(isReturning)) {
      if (held.has(this.placeholderKeyOf(key))) assigned.delete(key);
      else held.add(this.placeholderKeyOf(key));
    }
    this.reserve(survey);
    this.previous = generated;
  }

  private placeholderKeyOf(key: string): string {
    return key.slice(0, key.indexOf(' ') + 1) + this.assigned.get(key);
  }
}
