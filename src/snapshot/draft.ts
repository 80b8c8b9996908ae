import { usage } from '../engine/cascade/usage.js';
import type { TreeElement } from '../engine/tree/element.js';
import { containerInPage } from '../engine/tree/page.js';
import { capture, nodesIn, type SnapshotNode } from './capture.js';
import { holdsTree } from './find-trees.js';
import { formatOf } from './format-of.js';
import type { SnapshotOptions } from './options.js';
import { orderRules } from './order-rules.js';
import type { Placeholders } from './placeholders.js';
import { MarkupRenamer } from './rename-markup.js';
import { type SelectedRule, type Selection, selectRules } from './select-rules.js';
import { isStylesOnly, subjectOf } from './styles-of.js';
import { treeViewOf } from './transform.js';
import { HOISTED_CLASS, transformMarkup } from './transform-markup.js';
import { classesOf, dropUnprintedClasses, hoistedRules, transformRules } from './transform-rules.js';
import { UsedVariables } from './used-variables.js';

/** What a snapshot holds, before its generated names are replaced. It stays true when the page changes. */
export class Draft {
  readonly isCssOnly: boolean;
  readonly subject: unknown;
  readonly nodes: readonly SnapshotNode[];
  /** The rules that reach the tree. Their ranks decide the order of `rules()`. */
  readonly selection: Selection;
  private readonly captured: unknown;
  private readonly variables: UsedVariables | undefined;

  constructor(
    value: unknown,
    private readonly options: SnapshotOptions,
  ) {
    const { transforms = [], globalStyles } = options;
    this.isCssOnly = isStylesOnly(value);
    const subject = isStylesOnly(value) ? subjectOf(value) : value;
    if (this.isCssOnly && subject !== null && !holdsTree(subject)) {
      throw new TypeError(`stylesOf needs an element or a rendered tree, but received ${typeof subject}.`);
    }
    this.subject = subject;
    this.captured = transformMarkup(capture(subject, formatOf(options), treeViewOf(transforms)), transforms);
    this.nodes = nodesIn(this.captured);
    const elements: TreeElement[] = [];
    for (const { element, trimming } of this.nodes)
      if (element && !trimming.isStandIn) elements.push(element);
    // A component that renders nothing can still have global styles.
    const isBlank = elements.length === 0 && globalStyles && (subject === null || holdsTree(subject));
    const page = isBlank ? containerInPage(() => []).parent : undefined;
    usage().listener?.met(elements);
    this.selection = selectRules(page ? [page] : elements, options);
    if (transforms.length > 0) dropUnprintedClasses(this.selection.rules.values(), this.nodes);
    if (this.selection.rules.some(this.isCut)) this.variables = new UsedVariables(this.selection);
  }

  private readonly isCut = ({ isTheme = false }: SelectedRule): boolean =>
    isTheme || this.options.variables === 'used';

  get printsCss(): boolean {
    return this.isCssOnly || this.options.addStyles !== false;
  }

  rules(): SelectedRule[] {
    const { options, variables } = this;
    const ordered = orderRules(this.selection, formatOf(options)).filter(
      ({ selectors }) => selectors.size > 0,
    );
    const transforms = options.transforms ?? [];
    if (transforms.length === 0 && !variables) return this.noted(ordered);
    const rules = transformRules(ordered, transforms);
    return [
      ...this.noted(variables?.cut(rules, this.isCut) ?? rules),
      ...transformRules(hoistedRules(this.nodes), transforms),
    ];
  }

  /** Tells style coverage which rules are printed. */
  private noted(rules: SelectedRule[]): SelectedRule[] {
    if (this.printsCss) usage().listener?.printed(rules.flatMap(({ indexed }) => indexed ?? []));
    return rules;
  }

  /** The value for the runner to print, and whether any name in it was replaced. */
  markup(
    rules: readonly SelectedRule[],
    placeholders: Placeholders,
  ): { markup: unknown; isRenamed: boolean } {
    if (this.nodes.length === 0) return { markup: this.captured, isRenamed: false };
    let styled: Set<string> | undefined;
    const renamer = new MarkupRenamer(placeholders, (name) => {
      styled ??= new Set(rules.flatMap(({ selectors }) => [...selectors].flatMap(classesOf)));
      return styled.has(name);
    });
    return { markup: renamer.rename(this.captured), isRenamed: renamer.hasChanged };
  }
}

/** The options for `Placeholders`, to which the classes of hoisted styles are generated like any other. */
export function namingOptions(options: SnapshotOptions): SnapshotOptions {
  if (!options.transforms?.length) return options;
  return { ...options, generatedNames: [...(options.generatedNames ?? []), HOISTED_CLASS] };
}
