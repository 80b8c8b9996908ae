// https://drafts.csswg.org/css-conditional-5/#at-supports-ext
import { evaluateCondition } from './condition.js';
import { parseSelectors } from './parse-selector.js';
import { parseSyntax } from './parse-syntax.js';
import { isChromiumProperty, isCustomProperty } from './properties.js';
import { PSEUDO_ELEMENTS, standardPseudoName } from './pseudos.js';
import { isPseudo, type PseudoSelector, SelectorSyntaxError, simplesOf } from './selector.js';
import { validated } from './selector-validity.js';
import { expand } from './shorthands/expand.js';
import { isDeclaration } from './syntax-node.js';
import { TokenStream } from './token-stream.js';
import { truthOf, YES } from './truth.js';
import { type Component, componentsOf, textInside } from './value.js';

const FONT_FORMAT = /^(?:collection|opentype|truetype|woff2?)$/i;
const FONT_TECHNOLOGY = /^(?:features-(?:opentype|aat)|color-(?:colrv[01]|sbix|cbdt)|variations|palettes)$/i;
const AT_RULE =
  /^@(?:container|counter-style|font-face|font-feature-values|font-palette-values|function|import|keyframes|layer|media|namespace|page|position-try|property|scope|starting-style|supports|view-transition)$/i;
/** Any other `::-webkit-*` is valid in a selector, but does not count as supported. */
const WEBKIT_PART =
  /^-webkit-(?:scrollbar(?:-.+)?|resizer|slider-.+|progress-.+|meter-.+|search-.+|inner-spin-button|color-swatch.*|date.+|calendar-picker-indicator|media-.+|textfield-decoration-container)$/;

const known = new Map<string, boolean>();

/** Whether Chromium takes the condition of an `@supports` rule as true. */
export function isSupported(params: string): boolean {
  let answer = known.get(params);
  if (answer === undefined) {
    answer = evaluateCondition(componentsOf(params), (term) => truthOf(holds(term))) === YES;
    known.set(params, answer);
  }
  return answer;
}

function holds(term: Component): boolean {
  if (term.type !== 'function') return false;
  const text = textInside(term).trim();
  switch (term.value.toLowerCase()) {
    case '':
      return takesDeclaration(text);
    case 'selector':
      return takesSelector(text);
    case 'font-format':
      return FONT_FORMAT.test(text);
    case 'font-tech':
      return FONT_TECHNOLOGY.test(text);
    case 'at-rule':
      return AT_RULE.test(text);
    default:
      return false;
  }
}

function takesDeclaration(text: string): boolean {
  const stream = new TokenStream(text);
  if (stream.find(0, stream.length, (at) => stream.rawAt(at) === ';') < stream.length) return false;
  const [declaration] = parseSyntax(text, 'style-attribute').filter(isDeclaration);
  if (!declaration) return false;
  const { property, value } = declaration;
  return (
    (isCustomProperty(property) || isChromiumProperty(property)) && expand(property, value) !== 'invalid'
  );
}

/** In `@supports selector()`, `:is()` forgives no invalid argument. */
function takesSelector(text: string): boolean {
  try {
    const [selector, other] = parseSelectors(text);
    if (!selector || other || selector[0]?.combinator) return false;
    const unknown: PseudoSelector[] = [];
    const simples = simplesOf(selector);
    const isWhole = simplesOf(validated(selector, unknown)).length === simples.length;
    const isMadeUp = ({ kind, name }: PseudoSelector): boolean =>
      kind === 'pseudo-element' && !PSEUDO_ELEMENTS.has(standardPseudoName(name)) && !WEBKIT_PART.test(name);
    return isWhole && unknown.length === 0 && !simples.filter(isPseudo).some(isMadeUp);
  } catch (error) {
    if (error instanceof SelectorSyntaxError) return false;
    throw error;
  }
}
