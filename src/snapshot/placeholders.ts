import { GeneratedNames, type NameKind } from './generated-names.js';
import type { StyleSet } from '../engine/rules/style-set.js';
import type { NameOrigin } from '../engine/names/source-names.js';
import type { Format } from './format.js';
import { formatOf } from './format-of.js';
import type { SnapshotOptions } from './options.js';
import { bareNameOf, qualifiedNameOf, stateSuffixOf } from './readable-names.js';

const NUMBERED_PREFIX: Readonly<Record<NameKind, string>> = {
  class: 'c',
  keyframes: 'k',
  id: 'id',
  property: '--v',
  scope: 'data-v-',
  name: 'n',
};

/** Gives each generated name of one snapshot a stable placeholder, such as `c0`. Two names never get the same one. */
export class Placeholders {
  /** Hand-written names that were met. Keys here start with the name's kind. */
  readonly kept: Set<string> = new Set();
  /** The bare source names that two generated names have. */
  readonly contested: Set<string> = new Set();
  readonly format: Format;
  readonly names: GeneratedNames;
  protected readonly assigned: Map<string, string> = new Map();
  protected readonly taken: Set<string> = new Set();
  private readonly counts = new Map<NameKind, number>();
  /** Classes that the formatter leaves out of the markup. */
  protected readonly hidden: Set<string> = new Set();

  constructor(
    readonly options: SnapshotOptions,
    private readonly reserved: ReadonlySet<string> = new Set(),
  ) {
    this.format = formatOf(options);
    this.names = new GeneratedNames(this.format, options);
  }

  /** Where a placeholder turned out to be a hand-written or contested name, the names to reserve for another try. */
  get toReserve(): Set<string> | undefined {
    const { kept, contested } = this;
    for (const key of this.taken)
      if (kept.has(key) || contested.has(key)) return new Set([...this.reserved, ...kept, ...contested]);
    return undefined;
  }

  originOf(kind: NameKind, name: string, styles: StyleSet): NameOrigin | undefined {
    return this.names.originOf(kind, name, styles);
  }

  isHidden(className: string): boolean {
    return this.hidden.has(className);
  }

  rename(kind: NameKind, name: string, styles: StyleSet): string {
    const key = `${kind} ${name}`;
    const known = this.assigned.get(key);
    if (known !== undefined || this.kept.has(key)) return known ?? name;
    const origin = this.originOf(kind, name, styles);
    if (!origin) {
      this.kept.add(key);
      return name;
    }
    const { ids, scope } = origin;
    if (ids && (kind !== 'id' || name.match(ids)?.[0] !== name))
      return name.replace(ids, (id) => this.rename('id', id, styles));
    if (scope && scope.id !== name)
      return scope.prefix + this.rename(kind, scope.id, styles).replace(/^\D+/, '') + scope.suffix;
    const placeholder = this.choose(kind, name, origin);
    this.taken.add(`${kind} ${placeholder}`);
    this.assigned.set(key, placeholder);
    return placeholder;
  }

  private choose(kind: NameKind, generated: string, origin: NameOrigin): string {
    const isFree = (text: string): boolean =>
      !this.taken.has(`${kind} ${text}`) && !this.reserved.has(`${kind} ${text}`);
    const isFormatted = kind === 'class' && this.options.classNameFormatter;
    const bare = this.options.classNames === 'source' && !isFormatted ? bareNameOf(kind, origin) : undefined;
    if (bare !== undefined && isFree(bare)) return bare;
    if (bare !== undefined) this.contested.add(`${kind} ${bare}`);
    const first = this.propose(kind, generated, origin);
    const isNumbered = origin.scope || (!isFormatted && /^(?:c|k|id|--v|n)\d+$/.test(first));
    let placeholder = first;
    for (let attempt = 2; !isFree(placeholder); attempt++) {
      const next = isNumbered ? this.propose(kind, generated, origin) : first;
      placeholder = next === first ? `${first}_${attempt}` : next;
    }
    return placeholder;
  }

  private propose(kind: NameKind, generated: string, origin: NameOrigin): string {
    const { classNames = 'numbered', classNameFormatter } = this.options;
    const formatter = kind === 'class' ? classNameFormatter : undefined;
    const isAlwaysNamed = kind !== 'class' && kind !== 'keyframes' && origin.name !== undefined;
    const isNamed = isAlwaysNamed || (classNames !== 'numbered' && !formatter);
    const qualified = isNamed ? qualifiedNameOf(kind, origin, classNames === 'source') : undefined;
    if (qualified !== undefined) return qualified;

    const index = this.counts.get(kind) ?? 0;
    this.counts.set(kind, index + 1);
    if (formatter) {
      const formatted: unknown = formatter(index, {
        name: origin.name ?? origin.state?.name,
        file: origin.file,
      });
      if (typeof formatted !== 'string' || /\s/.test(formatted)) {
        throw new TypeError(
          `classNameFormatter must return a class name, but returned ${JSON.stringify(formatted)}.`,
        );
      }
      if (formatted) return formatted + stateSuffixOf(origin);
      this.hidden.add(generated);
    }
    return (origin.scope?.prefix ?? NUMBERED_PREFIX[kind]) + index + stateSuffixOf(origin);
  }
}
