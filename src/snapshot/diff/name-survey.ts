import { simplesOf } from '../../engine/css/selector.js';
import type { NameKind } from '../generated-names.js';
import type { StyleSet } from '../../engine/rules/style-set.js';
import type { Draft } from '../draft.js';
import type { SnapshotOptions } from '../options.js';
import { Placeholders } from '../placeholders.js';
import { printCss } from '../print-css.js';
import type { SelectedRule } from '../select-rules.js';

/** How one side of a diff uses a generated name. */
export interface NameUse {
  /** The kind and the name, as `Placeholders` joins them: `class css-1a2b3c`. */
  readonly key: string;
  readonly kind: NameKind;
  readonly name: string;
  /** Its kind, source name and state. Names that differ in these are different things. */
  readonly identity: string;
  /** Where it stands: a tag and a prop, or a CSS property. */
  readonly places: Set<string>;
  /** What is around it, in the markup and in its rules. */
  readonly traits: Set<string>;
  /** The DOM nodes or React objects that carry it. */
  readonly carriers: Set<unknown>;
}

/** The names on one side of a diff, gathered first so that both sides can give like things the same placeholder. */
export interface NameSurvey {
  readonly generated: ReadonlyMap<string, NameUse>;
  /** The keys of the names that no placeholder may take: hand-written ones, and source names that two share. */
  readonly kept: ReadonlySet<string>;
}

class Recorder extends Placeholders {
  readonly generated = new Map<string, NameUse>();

  override rename(kind: NameKind, name: string, styles: StyleSet): string {
    const placeholder = super.rename(kind, name, styles);
    const key = `${kind} ${name}`;
    if (this.assigned.has(key) && !this.generated.has(key)) {
      const origin = this.originOf(kind, name, styles);
      const identity = JSON.stringify([kind, origin?.name, origin?.state]);
      this.generated.set(key, {
        key,
        kind,
        name,
        identity,
        places: new Set(),
        traits: new Set(),
        carriers: new Set(),
      });
    }
    return placeholder;
  }
}

/** Replaces a draft's names in a trial run, only to learn which names it has and where they stand. */
export function surveyNames(draft: Draft, options: SnapshotOptions): NameSurvey {
  const recorder = new Recorder(options);
  const rules = draft.rules();
  draft.markup(rules, recorder);
  if (draft.printsCss) printCss(rules, recorder, '');
  const byName = new Map<string, NameUse[]>();
  for (const use of recorder.generated.values()) byName.set(use.name, [...(byName.get(use.name) ?? []), use]);
  const usesIn = (text: string): NameUse[] =>
    [...new Set([...text.split(/\s+/), ...text.split(/[\s(),;:#]+/)])].flatMap(
      (word) => byName.get(word) ?? [],
    );
  surveyMarkup(draft, usesIn);
  surveyRules(rules, usesIn);
  return { generated: recorder.generated, kept: new Set([...recorder.kept, ...recorder.contested]) };
}

function surveyMarkup({ nodes }: Draft, usesIn: (text: string) => NameUse[]): void {
  for (const { type, props, children, element, trimming } of nodes) {
    const texts = Object.entries(props).map(([prop, value]): [string, string] => [prop, wordsOf(value)]);
    const traits = [
      ...texts.flatMap(([prop, text]) => text.split(/\s+/).map((word) => `prop ${prop} ${word}`)),
      ...children.map((child) =>
        typeof child === 'string' ? `text ${child}` : `child ${Object(child).type}`,
      ),
      `parent ${element?.parent?.tag}`,
    ];
    for (const [prop, text] of texts) {
      // A scope attribute is a generated name itself.
      const placed = [
        ...usesIn(prop).map((use) => [use, type] as const),
        ...usesIn(text).map((use) => [use, `${type} ${prop}`] as const),
      ];
      for (const [use, place] of placed) {
        use.places.add(place);
        for (const trait of traits) use.traits.add(trait);
        if (element?.source && !trimming.isStandIn) use.carriers.add(element.source);
      }
    }
  }
}

function wordsOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return typeof value === 'string' ? value : '';
  return Object.entries(value)
    .flatMap((entry) => (typeof entry[1] === 'string' ? entry : []))
    .join(' ');
}

function surveyRules(rules: readonly SelectedRule[], usesIn: (text: string) => NameUse[]): void {
  for (const { rule, selectors } of rules) {
    const traits = rule.declarations.flatMap(({ property, value }) => [
      `sets ${property}`,
      `sets ${property} ${value}`,
    ]);
    const note = (text: string, place?: string): void => {
      for (const use of usesIn(text)) {
        if (place) use.places.add(place);
        for (const trait of traits) use.traits.add(trait);
      }
    };
    for (const simple of [...selectors].flatMap((selector) => simplesOf(selector)))
      if ('name' in simple)
        note(simple.name, `selector ${rule.declarations.map(({ property }) => property).join()}`);
    for (const { kind, params } of rule.blocks) note(params, `@${kind}`);
    for (const { property, value } of rule.declarations) {
      note(property, 'declared');
      note(value, `value ${property}`);
    }
  }
}
