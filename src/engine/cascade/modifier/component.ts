import { escapeIdentifier } from '../../css/identifier.js';
import { supportOf } from '../../css/pseudos.js';
import { ownEntry } from '../../input/own-entry.js';
import type { ComponentType, PartDefinition, SheetRecord } from '../../sheets/record.js';
import type { DeclaredClass, SourceNames } from '../../names/source-names.js';
import type { DeclaredState } from './custom-state.js';

/** The states and parts of a class, with the sheet that declares them. */
export interface DeclaredType {
  readonly record: SheetRecord;
  readonly type: ComponentType;
}

export interface DeclaredPart extends PartDefinition {
  readonly record: SheetRecord;
}

export function typeIn(record: SheetRecord, index: number | undefined): DeclaredType[] {
  const type = index === undefined ? record.sharedType : record.types?.[index];
  return type ? [{ record, type }] : [];
}

/** The custom states, parts and local classes that a modifier can name on one element. */
export class Component {
  private readonly types: DeclaredType[];
  private readonly records: SheetRecord[];

  /** After `::label` in a modifier, `reachedAs` is the type of that part. It outranks what the classes say. */
  constructor(sourceNames: SourceNames, classes: readonly string[], reachedAs: readonly DeclaredType[] = []) {
    const declared = sourceNames.declarationsOf(classes);
    this.records = [...new Set(declared.map(({ record }) => record))];
    this.types = [
      ...reachedAs,
      ...declared.flatMap(({ record, local }) => typeIn(record, local.type)),
      ...sourceNames.records.flatMap((record) => typeIn(record, undefined)),
    ];
  }

  get stateNames(): string[] {
    return [...new Set(this.types.flatMap(({ type }) => Object.keys(type.states)))];
  }

  get partNames(): string[] {
    const locals = this.records.flatMap(({ locals = [] }) => locals.map(({ name }) => name));
    return [...new Set([...this.types.flatMap(({ type }) => Object.keys(type.parts)), ...locals])];
  }

  state(name: string): DeclaredState | undefined {
    for (const { record, type } of this.types) {
      const definition = ownEntry(type.states, name);
      if (definition) return { name, definition, record };
    }
    return undefined;
  }

  part(name: string): DeclaredPart | undefined {
    for (const { record, type } of this.types) {
      const definition = ownEntry(type.parts, name);
      if (definition) return { ...definition, record };
    }
    // A local class is a part too, but a class named `placeholder` must not hide `::placeholder`.
    const found = supportOf('pseudo-element', name) === 'none' ? this.local(name) : undefined;
    if (!found) return undefined;
    const { classes, type } = found.local;
    return { selectors: [`& .${escapeIdentifier(classes[0] ?? '')}`], classes, type, record: found.record };
  }

  local(name: string): DeclaredClass | undefined {
    return this.locals(name)[0];
  }

  /** An element may have classes of several CSS Modules, and each of them may declare the name. */
  locals(name: string): DeclaredClass[] {
    return this.records.flatMap((record) =>
      (record.locals ?? []).filter((local) => local.name === name).map((local) => ({ record, local })),
    );
  }
}
