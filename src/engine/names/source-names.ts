import type { LocalClass, SheetRecord } from '../sheets/record.js';

/** What is known of a generated name. */
export interface NameOrigin {
  /** As the source spells it. */
  readonly name?: string;
  readonly file?: string;
  /** Set on a Stylable state class. */
  readonly state?: { readonly name: string; readonly value?: string };
  /** A class that only identifies a component. It is left out of a snapshot unless a printed rule uses it. */
  readonly isMarker?: boolean;
  /** A class that all the elements of a component or a theme share, so that it says nothing of whose a rule is. */
  readonly isScope?: boolean;
  /**
   * Set on a scope attribute. `data-v-1a2b3c4d` and `data-v-1a2b3c4d-s` share the first as their `id`, and so get one
   * number between their `prefix` and `suffix`.
   */
  readonly scope?: { readonly id: string; readonly prefix: string; readonly suffix: string };
  /** Set where only these parts of the name are generated. Each is an id. */
  readonly ids?: RegExp;
}

export interface DeclaredClass {
  readonly record: SheetRecord;
  readonly local: LocalClass;
}

/** Maps the names of compiled and registered sheets from generated to source and back: `_title_1a2b3c` is `title`. */
export class SourceNames {
  readonly records: SheetRecord[] = [];
  private readonly origins = new Map<string, NameOrigin>();
  private readonly namespaces = new Map<string, SheetRecord>();
  private readonly declarations = new Map<string, DeclaredClass[]>();

  /** `guess` reads the source name out of a name that no record declares. */
  constructor(private readonly guess: (generated: string) => string | undefined = () => undefined) {}

  add(record: SheetRecord): void {
    this.records.push(record);
    for (const { generated, name, file = record.file } of record.names ?? [])
      this.origins.set(generated, { name, file });
    if (record.stylable) this.namespaces.set(record.stylable.namespace, record);
    for (const local of record.locals ?? []) {
      const [own = ''] = local.classes;
      this.declarations.set(own, [...(this.declarations.get(own) ?? []), { record, local }]);
    }
  }

  originOf(generated: string): NameOrigin | undefined {
    return this.origins.get(generated) ?? this.stateOf(generated);
  }

  sourceNameOf(generated: string): string {
    return this.origins.get(generated)?.name ?? this.guess(generated) ?? generated;
  }

  /** The declarations behind some classes. A sheet that builds on another comes before it. */
  declarationsOf(classes: readonly string[]): DeclaredClass[] {
    const depthOf = ({ record }: DeclaredClass): number => record.stylable?.depth ?? 0;
    return classes
      .flatMap((name) => this.declarations.get(name) ?? [])
      .sort((a, b) => depthOf(b) - depthOf(a));
  }

  /** What a source name became, in each sheet that has it. The sheets of the given classes come first. */
  generatedFor(name: string, classes: readonly string[]): string[] {
    const records = new Set([...this.declarationsOf(classes).map(({ record }) => record), ...this.records]);
    return [...records].flatMap(({ names = [] }) =>
      names.filter((entry) => entry.name === name).map(({ generated }) => generated),
    );
  }

  private stateOf(className: string): NameOrigin | undefined {
    for (let end = className.indexOf('--', 1); end > 0; end = className.indexOf('--', end + 1)) {
      const record = this.namespaces.get(className.slice(0, end));
      if (record) return { file: record.file, state: readState(className.slice(end + 2)) };
    }
    return undefined;
  }
}

/** Reads what follows `namespace--` in a Stylable class: `state`, or `-state-5-value`, where 5 is the value's length. */
export function readState(text: string): NonNullable<NameOrigin['state']> {
  const length = [...text.matchAll(/-(\d+)(?=-)/g)].find(
    (match) => text.startsWith('-') && text.length - match.index - match[0].length - 1 === Number(match[1]),
  );
  return length
    ? { name: text.slice(1, length.index), value: text.slice(length.index + length[0].length + 1) }
    : { name: text };
}
