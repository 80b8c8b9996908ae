import { NAME_RULES, type NameRules } from '../engine/names/library-names.js';
import { withoutEmotionInternals } from '../engine/tree/css-prop.js';
import type { TreeNode } from '../engine/tree/element.js';

/** All that one version of the snapshot format may do otherwise than another. */
export interface Format extends NameRules {
  /** Runs all the work that looks at the page's sheets. */
  reading<Result>(this: void, work: () => Result): Result;
  /** The ids that are replaced wherever they stand in an attribute. */
  readonly ids: RegExp;
  /** Whether `ids` are also replaced in CSS. */
  readonly renamesIdsInCss: boolean;
  /** Whether the later rules of a class move down with one that `orderRules` has moved, so that they stay after it. */
  readonly keepsVariantsAfterBase: boolean;
  readonly omittedAttributes: ReadonlySet<string>;
  /** The name and the props to print for a node, where they are not its own. */
  rewriteNode(
    this: void,
    name: string,
    props: TreeNode['props'],
  ): Pick<TreeNode, 'name' | 'props'> | undefined;
}

const { libraries } = NAME_RULES;

export const FORMAT_2: Format = {
  ...NAME_RULES,
  reading: (work) => work(),
  ids: new RegExp(libraries.flatMap(({ ids }) => ids?.source ?? []).join('|'), 'g'),
  renamesIdsInCss: true,
  keepsVariantsAfterBase: true,
  omittedAttributes: new Set(libraries.flatMap(({ debugAttributes = [] }) => debugAttributes)),
  rewriteNode: withoutEmotionInternals,
};
