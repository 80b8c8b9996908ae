import { classesOfReceived, componentIdsAmong } from './classes.js';
import { type CssNode, readRules, type StyleRule } from './read-rules.js';
import { CONDITIONS, isCondition } from './select-rules.js';

export interface RuleQuery {
  readonly modifier?: string;
  readonly namespace?: string;
  readonly selector?: string;
}

type Conditions = ReadonlyMap<string, unknown>;

/** The rules, in sheet order, with a selector whose text is the one that the query spells. */
export function findRules(received: unknown, query: RuleQuery): StyleRule[] {
  const conditions = new Map(Object.entries(query).filter(([key]) => CONDITIONS.includes(key)));
  const rules = rulesUnder(conditions, readRules());
  const normalise = query.selector ? withOneQuote : normaliseSelector;
  const wanted = new Set(query.selector ? [withOneQuote(query.selector)] : selectorsFor(received, query));
  return rules.filter((rule) => rule.selectors.some((selector) => wanted.has(normalise(selector))));
}

/** Any at-rule may stand outside those that are named, but none inside. */
function rulesUnder(conditions: Conditions, nodes: readonly CssNode[]): StyleRule[] {
  if (conditions.size === 0) return nodes.filter((node) => node.kind === 'rule');
  return nodes.flatMap((node) => {
    if (node.kind !== 'at-rule' || !node.children) return [];
    const left = new Map(conditions);
    if (
      isCondition(node) &&
      left.has(node.name) &&
      sameCondition(node.name, left.get(node.name), node.prelude)
    ) {
      left.delete(node.name);
    }
    return rulesUnder(left, node.children);
  });
}

function sameCondition(option: string, wanted: unknown, prelude: string): boolean {
  if (typeof wanted !== 'string') {
    throw new TypeError(`The \`${option}\` option of toHaveStyleRule must be a string, or be left out.`);
  }
  return wanted.replace(/:\s/g, ':') === prelude.replace(/:\s/g, ':');
}

function selectorsFor(received: unknown, { modifier = '', namespace }: RuleQuery): string[] {
  const classes = classesOfReceived(received);
  const prefix = namespace ? `${namespace} ` : '';
  return componentIdsAmong(classes).flatMap((id) =>
    classes.map((name) => prefix + normaliseSelector(applyModifier(modifier.trim(), `.${name}`, `.${id}`))),
  );
}

function applyModifier(modifier: string, self: string, component: string): string {
  if (!modifier.includes('&')) return /^(?:[:[]|$)/.test(modifier) ? self + modifier : `${self} ${modifier}`;
  // In `& + &`, styled-components writes the component's id for the second.
  return modifier.replace(/(&[^&]+)&/g, (_, before: string) => before + component).replace(/&/g, () => self);
}

function normaliseSelector(selector: string): string {
  return withOneQuote(selector).replace(/\s*([>~+])\s*/g, '$1');
}

function withOneQuote(selector: string): string {
  return selector.replaceAll("'", '"');
}
