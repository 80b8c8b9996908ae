import type { SelectorList } from './selector-list.js';

export interface Declaration {
  /** Lower case, unless it is a custom property. */
  readonly property: string;
  readonly value: string;
  readonly isImportant: boolean;
}

export interface Condition {
  readonly kind: 'media' | 'supports' | 'container' | 'starting-style';
  readonly params: string;
}

export interface LayerBlock {
  readonly kind: 'layer';
  /** Empty for an anonymous layer. */
  readonly params: string;
}

export interface Scope {
  readonly kind: 'scope';
  readonly params: string;
  readonly start?: SelectorList;
  readonly end?: SelectorList;
}

export type Block = Condition | LayerBlock | Scope;

/** Layer names from the outside in. An anonymous layer is an object, equal to no other. */
export type LayerPath = readonly (string | LayerBlock)[];

/** Where a rule stands among at-rules. */
export interface Placement {
  /** The enclosing at-rules, from the outside in. */
  readonly blocks: readonly Block[];
  readonly layer: LayerPath;
}

export interface StyleRule extends Placement {
  readonly selectorList: SelectorList;
  readonly declarations: readonly Declaration[];
  /** Where the rule starts in the sheet's text. */
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export interface Keyframes extends Placement {
  readonly atName: string;
  readonly name: string;
  readonly steps: readonly { readonly selector: string; readonly declarations: readonly Declaration[] }[];
}

/** An at-rule that holds descriptors, such as `@property` and `@font-face`. */
export interface DescriptorRule extends Placement {
  readonly atName: string;
  readonly params: string;
  readonly declarations: readonly Declaration[];
}

/** CSS that was not read, as it is past a limit. */
export interface Refusal {
  readonly text: string;
  readonly error: Error;
}

export interface Stylesheet {
  readonly rules: StyleRule[];
  readonly keyframes: Keyframes[];
  readonly descriptorRules: DescriptorRule[];
  /** Each mention of a layer, in order. The first one fixes its rank. */
  readonly layers: Placement[];
  readonly refusals: Refusal[];
  /** From each prefix of an `@namespace` rule to its URL. The default one has the prefix ''. */
  namespaces?: Map<string, string>;
}

export function isCondition(block: Block): block is Condition {
  return block.kind !== 'layer' && block.kind !== 'scope';
}
