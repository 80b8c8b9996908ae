import { type DefaultSheet, defaultStylesheet } from '../../css/default-sheets.js';
import { specificityOf } from '../../css/specificity.js';
import { NO, YES } from '../../css/truth.js';
import { RuleIndex } from '../../rules/rule-index.js';
import type { TreeElement } from '../../tree/element.js';
import { type MatchedRule, originatingElement } from '../matched-rules.js';
import { HTML, namespaceOf, SVG } from '../namespace.js';
import { SelectorMatcher } from '../selector-matcher.js';
import { settersOf } from '../setters.js';
import { subjectOf } from '../subject.js';
import { attributeHints } from './attribute-hints.js';
import type { BrowserStyles, Cascade } from '../cascade.js';

const indexes = new Map<DefaultSheet, RuleIndex>();

function indexFor(name: DefaultSheet): RuleIndex {
  let index = indexes.get(name);
  if (!index) {
    index = new RuleIndex();
    index.add({ label: 'browser default', stylesheet: defaultStylesheet(name) });
    indexes.set(name, index);
  }
  return index;
}

function sheetFor(
  element: TreeElement,
  { tree, computed }: Cascade,
  longhand: string,
): DefaultSheet | undefined {
  const namespace = namespaceOf(element);
  if (namespace !== HTML) return namespace === SVG ? 'svg' : undefined;
  // `appearance` picks the sheet, so what it may depend on must not ask for it. Both sheets agree on those properties.
  if (
    !/^(?:select|option|optgroup)$/.test(tree.tag(element)) ||
    /^(?:appearance|animation|container|--)/.test(longhand)
  )
    return 'html';
  const select = tree.closest(element, (each) => tree.tag(each) === 'select');
  return select && computed.valueOf(select, 'appearance')?.startsWith('base') ? 'baseSelect' : 'html';
}

function defaultRules(element: TreeElement, cascade: Cascade, longhand: string): MatchedRule[] {
  const { tree } = cascade;
  const named = originatingElement(element);
  const sheet = sheetFor(named, cascade, longhand);
  if (!sheet) return [];
  const { root } = element;
  const matcher = new SelectorMatcher(tree, root);
  const matched: MatchedRule[] = [];
  for (const indexed of indexFor(sheet).candidates(subjectOf(named, tree))) {
    if (settersOf(indexed.rule.declarations, longhand).length === 0) continue;
    for (const selector of indexed.rule.selectorList.selectors) {
      const truth = matcher.matches(selector, element);
      const { undecidedPseudo } = matcher;
      // Only `showModal()` makes a dialog modal, and a DOM that has it can tell.
      if (truth === NO || (undecidedPseudo === ':modal' && truth < YES)) continue;
      const specificity = specificityOf(selector);
      matched.push({
        ...indexed,
        selector,
        root,
        context: 0,
        layerRank: 0,
        specificity,
        proximity: 0,
        truth,
        undecidedPseudo,
      });
    }
  }
  return matched;
}

/** What Chromium itself brings to the cascade. */
export const CHROMIUM_STYLES: BrowserStyles = { defaultRules, attributeHints };
