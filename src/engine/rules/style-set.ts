import { LayerOrder } from '../css/layer-order.js';
import { oncePer } from '../css/once-per.js';
import {
  type Condition,
  type DescriptorRule,
  isCondition,
  type Keyframes,
  type Placement,
} from '../css/stylesheet.js';
import type { StyleRoot } from '../tree/element.js';
import { findSheets, type SheetRuns } from '../sheets/find/find-sheets.js';
import { isReadingAsFormat1 } from './format-1-reading.js';
import { inferStylableRecords } from '../names/libraries/stylable-records.js';
import { LibraryNames } from '../names/library-names.js';
import { openRegistry } from '../sheets/registry/registry.js';
import { RuleIndex } from './rule-index.js';
import type { Sheet } from '../sheets/sheet.js';
import { SourceNames } from '../names/source-names.js';

/** All the styles of one document or shadow root. */
export class StyleSet {
  readonly sheets: Sheet[] = [];
  readonly index: RuleIndex = new RuleIndex();
  private knownLibraryNames: LibraryNames | undefined;
  private knownSourceNames: SourceNames | undefined;
  readonly keyframes: Map<string, Keyframes[]> = new Map();
  /** The properties that any keyframe names. */
  readonly animatedProperties: Set<string> = new Set();
  /** All the `@property` rules for each name, in order. */
  readonly registrations: Map<string, DescriptorRule[]> = new Map();
  private readonly layers: Placement[] = [];
  /** Set once the order of the layers is known to depend on no condition. */
  fixedLayerOrder: LayerOrder | undefined;
  private namedSheets = 0;

  /** Built on first use, as `getComputedStyle` never needs it. */
  get sourceNames(): SourceNames {
    const names = (this.knownSourceNames ??= new SourceNames(
      (name) => this.libraryNames.originOf('keyframes', name)?.name,
    ));
    for (; this.namedSheets < this.sheets.length; this.namedSheets++) {
      const sheet = this.sheets[this.namedSheets] as Sheet;
      if (sheet.record) names.add(sheet.record);
      for (const record of inferStylableRecords(sheet)) names.add(record);
    }
    return names;
  }

  get libraryNames(): LibraryNames {
    return (this.knownLibraryNames ??= new LibraryNames(this.sheets));
  }

  add(sheet: Sheet): void {
    this.sheets.push(sheet);
    this.index.add(sheet);
    // Such a sheet has no at-rule, and need not be parsed yet.
    if (sheet.soleClass) return;
    const { keyframes, descriptorRules, layers } = sheet.stylesheet;
    for (const rule of keyframes) {
      this.keyframes.set(rule.name, [...(this.keyframes.get(rule.name) ?? []), rule]);
      for (const { declarations } of rule.steps)
        for (const { property } of declarations) this.animatedProperties.add(property);
    }
    for (const rule of descriptorRules) {
      if (rule.atName !== 'property') continue;
      this.registrations.set(rule.params, [...(this.registrations.get(rule.params) ?? []), rule]);
    }
    for (const mention of layers) {
      this.layers.push(mention);
      this.fixedLayerOrder = undefined;
    }
  }

  /** A layer that is mentioned under a condition takes its place only when the condition is on. */
  layerOrder(isOn: (condition: Condition) => boolean): LayerOrder {
    if (this.fixedLayerOrder) return this.fixedLayerOrder;
    const mentions = this.layers.filter(({ blocks }) => blocks.filter(isCondition).every(isOn));
    const order = new LayerOrder(mentions.map(({ layer }) => layer));
    if (!this.layers.some(({ blocks }) => blocks.some(isCondition))) this.fixedLayerOrder = order;
    return order;
  }
}

interface Latest {
  readonly styles: StyleSet;
  readonly runs: SheetRuns;
  readonly lengths: readonly number[];
}

const NO_DOCUMENT = {};
const latest = new WeakMap<object, Latest>();
const latestForDom = new WeakMap<object, Latest>();
const latestInFormat1 = new WeakMap<object, Latest>();
const current = new WeakMap<StyleRoot, StyleSet>();
const currentInFormat1 = new WeakMap<StyleRoot, StyleSet>();
const format1Runs = oncePer<readonly Sheet[], Sheet[]>(() => []);

/** A `StyleRoot` lives for one assertion or snapshot, so its sheets are looked for once. */
export function stylesIn(root: StyleRoot): StyleSet {
  const known = isReadingAsFormat1() ? currentInFormat1 : current;
  let styles = known.get(root);
  if (styles) return styles;
  styles = findStyles(root);
  known.set(root, styles);
  return styles;
}

/** Like `stylesIn`, but always looks. A set that has only gained sheets at its end is the same object as before. */
export function findStyles(root: StyleRoot): StyleSet {
  let runs = findSheets(root);
  // Markup with sheets of its own must not add them to the document's set.
  const key = root.sheets?.length ? root.sheets : (root.node ?? NO_DOCUMENT);
  let known = latest;
  if (root.isForDom && openRegistry().entries.some(({ record }) => record.inject === 'none')) {
    runs = runs.map((run) => run.filter(({ record }) => record?.inject !== 'none'));
    known = latestForDom;
  } else if (isReadingAsFormat1()) {
    runs = runs.map(inFormat1);
    known = latestInFormat1;
  }
  const styles = setOf(runs, known.get(key));
  known.set(key, { styles, runs, lengths: runs.map(({ length }) => length) });
  return styles;
}

/** A run as format 1 reads it. The result is the same array for the same run, and grows with it. */
function inFormat1(run: readonly Sheet[]): readonly Sheet[] {
  const printed = format1Runs(run);
  for (const sheet of run.slice(printed.length)) printed.push(sheet.inFormat1?.() ?? sheet);
  return printed;
}

/** The last set is kept, and extended, for as long as its sheets are the first of the present ones. */
function setOf(runs: SheetRuns, last: Latest | undefined): StyleSet {
  const styles = last?.styles ?? new StyleSet();
  let start = 0;
  let isAligned = true;
  for (const [at, run] of runs.entries()) {
    // The start of a run that has not moved or been replaced needs no look.
    isAligned &&= run === last?.runs[at];
    const seen: number = isAligned ? (last?.lengths[at] ?? 0) : 0;
    for (let index = seen; index < run.length; index++) {
      const sheet = run[index] as Sheet;
      const known = styles.sheets[start + index];
      if (known && known !== sheet) return setOf(runs, undefined);
      if (!known) styles.add(sheet);
    }
    isAligned &&= seen === run.length;
    start += run.length;
  }
  return start === styles.sheets.length ? styles : setOf(runs, undefined);
}
