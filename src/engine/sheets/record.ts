import type { PackedSyntax } from '../css/packed-syntax.js';

/** How much of a sheet a simulated DOM gets. The matchers and the serializer always see all of it. */
export type Injection = 'auto' | 'all' | 'visibility' | 'none';

/** A name that a compiler made up: a class, an id, keyframes, a custom property, a layer or a container. */
export interface GeneratedName {
  readonly generated: string;
  /** As the source spells it. */
  readonly name: string;
  /** Where it was declared, when that is not the sheet's own file. */
  readonly file?: string;
}

export interface LocalClass {
  readonly name: string;
  /** What an element gets for it: its own class first, then those that it composes or extends. */
  readonly classes: readonly string[];
  /** An index into the record's `types`. */
  readonly type?: number;
}

export interface StateDefinition {
  /** Set when the state is a Stylable class, such as `namespace--name`. */
  readonly namespace?: string;
  /** Set when the state is mapped. `$0` stands for its parameter. */
  readonly selector?: string;
  readonly parameter?: {
    readonly type: string;
    readonly options?: readonly string[];
    /** Such as `minLength(2)`. */
    readonly validators?: readonly string[];
    readonly defaultValue?: string;
  };
}

export interface PartDefinition {
  /** Relative to the part's owner, which is `&`. */
  readonly selectors: readonly string[];
  /** Classes that the part would carry if it were rendered. */
  readonly classes?: readonly string[];
  readonly type?: number;
}

/** The Stylable states and parts that can follow a class, as in `.root:busy::label`, inherited ones included. */
export interface ComponentType {
  readonly states: Readonly<Record<string, StateDefinition>>;
  readonly parts: Readonly<Record<string, PartDefinition>>;
}

/** Where each rule was written. A `file` is an index into `files`. */
export interface Origins {
  readonly files: readonly string[];
  /** By a rule's offset in the compiled CSS. */
  readonly rules: Readonly<Record<number, readonly [file: number, line: number, column?: number]>>;
  readonly keyframes?: readonly (readonly [name: string, file: number, line: number, column: number])[];
}

/** All that a test needs to know of a compiled stylesheet. It is JSON, so no compiler loads inside a test. */
export interface SheetRecord {
  readonly id: string;
  /** Relative to the project, with forward slashes. */
  readonly file?: string;
  readonly css: string;
  /** The parse of `css`, where a compiler has made it. */
  readonly syntax?: PackedSyntax;
  /** What a simulated DOM gets in place of `css`, unless our cascade answers its `getComputedStyle`. */
  readonly liveCss: string;
  /** Default: `auto`. */
  readonly inject?: Injection;
  /** Under `auto`, a whole copy to use in place of `liveCss` while the document has room for its rules. */
  readonly wholeCopy?: { readonly css: string; readonly rules: number };
  /** What a browser gets in place of `css`, where the two differ: its URLs are those that Vite serves. */
  readonly browserCss?: string;
  readonly names?: readonly GeneratedName[];
  readonly locals?: readonly LocalClass[];
  /** Whether the module exports each class's source name beside its generated one. */
  readonly keepsNames?: boolean;
  readonly types?: readonly ComponentType[];
  /** States and parts that any element may use, given through `registerSheet`. */
  readonly sharedType?: ComponentType;
  readonly origins?: Origins;
  readonly stylable?: {
    readonly namespace: string;
    /** The length of its import chain. Deeper sheets come later. */
    readonly depth: number;
    readonly variables: Readonly<Record<string, string>>;
  };
}
