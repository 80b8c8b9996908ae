import { expect, test } from 'vitest';
import { parseStylesheet } from '../../../src/engine/css/parse-stylesheet.ts';
import { PSEUDO_CLASSES, PSEUDO_ELEMENTS } from '../../../src/engine/css/pseudos.ts';
import { matchers } from '../../../src/matchers/matchers.ts';
import { page } from '../../support/pages.js';
import { FLAWS } from './generate.js';
import { list, randomness, ROUNDS, SEED, useChromium, verdictOf } from './harness.js';

const chromium = useChromium();
const PROPERTIES = ['order', 'z-index', 'flex-grow'];
const SHEET =
  `.a { order: 1 ; z-index: 1 ; --n: 1 ; flex-grow: 1 } @media screen { .a { order: 2 ; z-index: 2 } }
  @layer x , y ; .a { --n: 3 ; & { order: 3 ; } z-index: 3 !important ; @media screen { flex-grow: var(--n) ; } }
  @keyframes k { to { order: 9 } } p.a { content: "s" ; order: 4 }`.split(/\s+/);
const NOISE = [
  ...'; } { ( ) [ ] " \' /* */ /**/ // <!-- --> \\ ! , : @ @x @x; *zoom:1; url( url(a"b) $v:1; a:b !ie --v:{a;b} #'.split(
    ' ',
  ),
  '\n',
  '// note\n',
];

test('a damaged sheet is read as Chromium reads it', async () => {
  const random = randomness(SEED);
  const sheets = random.some(800 * ROUNDS, 800 * ROUNDS, () => {
    const pieces = SHEET.slice(0, random.between(12, SHEET.length));
    for (let edits = random.between(1, 3); edits > 0; edits--) {
      pieces.splice(
        random.between(0, pieces.length),
        random.between(0, 1),
        ...random.some(0, 1, () => random.pick(NOISE)),
      );
    }
    return pieces.join(' ');
  });
  const answers = await chromium.page.evaluate(
    ([texts, properties]) => {
      document.body.innerHTML = '<p class="a"></p>';
      return texts.map((css) => {
        document.querySelector('style').textContent = css;
        const style = getComputedStyle(document.body.firstChild);
        return Object.fromEntries(properties.map((name) => [name, style.getPropertyValue(name)]));
      });
    },
    [sheets, PROPERTIES],
  );
  const element = page('', '<p class="a"></p>');
  const faults = sheets.flatMap((css, index) => {
    element.ownerDocument.querySelector('style').textContent = css;
    return verdictOf(() => matchers.toHaveCssStyle(element, answers[index])) === true
      ? []
      : `${JSON.stringify(css)} gives ${Object.values(answers[index]).join()}`;
  });
  expect(
    faults
      .sort((a, b) => a.length - b.length)
      .slice(0, 12)
      .join('\n'),
  ).toBe('');
});

test('a selector is valid when Chromium keeps its rule', async () => {
  const followers = list(
    ':hover; :focus; :checked; :first-child; :not(:hover); :is(:hover); ::before; ::marker; ::placeholder; .a',
  );
  const holders = list(
    '::before; ::placeholder; ::marker; ::selection; ::part(a); ::slotted(a); ::file-selector-button; ::-webkit-slider-thumb; ::-webkit-scrollbar-thumb; ::details-content; ::backdrop',
  );
  const selectors = [
    ...FLAWS.map((flaw) => `[a]${flaw}`),
    ...[...PSEUDO_CLASSES].map((name) => `:${name}`),
    ...[...PSEUDO_ELEMENTS].map((name) => `::${name}`),
    ...holders.flatMap((holder) => followers.map((follower) => holder + follower)),
    ...list(
      'a,; ,a; a,,b; a > > b; a >>> b; a /deep/ b; a!; 1a; a%; [a; [a=]; [a b]; [a="b"c]; [1]; a:; a::; :::a; .; #; "a"; a&; &a; @a; a(b); -; --; -1',
    ),
  ];
  const kept = await chromium.page.evaluate(
    (texts) =>
      texts.map((text) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(`${text} { top: 0 }`);
        return sheet.cssRules.length > 0;
      }),
    selectors,
  );
  const faults = selectors.flatMap((text, index) => {
    const [rule] = parseStylesheet(`${text} { top: 0 }`).rules;
    const isKept = rule?.selectorList.selectors.length > 0 && rule.selectorList.unknownPseudos.length === 0;
    return isKept === kept[index] ? [] : `${text}: Chromium ${kept[index] ? 'keeps' : 'drops'} it`;
  });
  expect(faults.join('\n')).toBe('');
});
