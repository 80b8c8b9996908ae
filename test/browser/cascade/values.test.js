import { expect, test } from 'vitest';
import { longhandsOf, describeLonghand } from '../../../src/engine/css/properties.ts';
import { isSameValue } from '../../../src/engine/css/same-value.ts';
import { expand } from '../../../src/engine/css/shorthands/expand.ts';
import { list, randomness, ROUNDS, SEED, useChromium } from './harness.js';

const chromium = useChromium();

const PROPERTIES =
  `margin margin-inline padding padding-block inset inset-inline border border-top border-inline
  border-block-end border-color border-width border-style border-inline-color border-radius border-image
  border-spacing background background-position background-size background-repeat background-image background-clip
  mask mask-position font font-family font-weight font-style font-variant font-synthesis font-feature-settings flex
  flex-flow grid grid-template grid-template-columns grid-template-areas grid-auto-rows grid-auto-flow grid-area
  grid-row grid-column-start gap place-content place-items place-self overflow overscroll-behavior outline transition
  transition-property animation animation-range list-style columns column-rule container text-decoration
  text-emphasis text-wrap text-box white-space -webkit-text-stroke scroll-margin scroll-snap-type view-timeline
  contain-intrinsic-size box-shadow text-shadow transform transform-origin translate scale rotate filter clip-path
  object-position display aspect-ratio contain content counter-reset quotes cursor fill stroke-dasharray touch-action
  scrollbar-color width top color opacity z-index line-height letter-spacing text-indent vertical-align`.split(
    /\s+/,
  );

const ANYWHERE =
  list(`0; 1; 2; 1.5; -1; 600; 2px; -3px; 1.5em; 40%; 1s; -200ms; 45deg; 1fr; 4pxx; red; #0f08; #12; tael
  currentcolor; rgb(1 2 3 / 50%); rgb(1, 2 3); hsl(calc(100 + 20) 50% 50%); darken(red, 1%); url(a.png); "a b"; "a"; foo
  linear-gradient(red, blue); linear-gradient(top, red, blue); calc(1px + 2px); calc(100% - 2px); calc(100%-2px)
  calc(1px + 2); calc(2 * 3); min(1px, 2em); auto; none; normal; inherit; /; /; ,; ,`);
const EXTRAS = [
  [
    /transition|animation/,
    'steps(2); steps(2, start); steps(0); cubic-bezier(0, 1, 1, 0); cubic-bezier(2, 0, 0, 1); opacity',
  ],
  [
    /grid/,
    '[a]; [a b]; span; span 2; auto-flow; dense; minmax(1px, 1fr); minmax(1fr, 1px); repeat(2, 1fr); repeat(auto-fill, 2px); repeat(auto-fit, 1fr); fit-content(2px); / 1fr; 1fr / 2px',
  ],
  [/^font$/, '12px serif; 1em/2 "A", b c'],
  [/shadow/, '1px 2px; inset'],
  [
    /^transform$/,
    'translate(1px, 2%); translateX(1); scale(2); rotate(1turn); rotate(10); rotate(0); skew(1deg, 2deg); spin(1deg)',
  ],
  [/filter/, 'blur(2px); blur(2); brightness(50%); drop-shadow(1px 1px red); hue-rotate(1deg)'],
  [/place|align/, 'safe center; last baseline; first; unsafe; legacy'],
  [/cursor|content|clip/, 'url(a.png), pointer; counter(a); circle(50%); inset(1px)'],
  [/background$|mask$/, '0 0 / 2px; center / cover'],
  [/quotes/, '"a" "b"'],
  [/image/, 'fill; / 2px'],
];

// Chromium's parser takes a component and then forgets it, where the specification and other browsers reject the value.
const CHROMIUM_SLIPS =
  /^place.*(?:(?:first|last)(?! baseline)|(?:safe|legacy)(?! center))|^contain-intrinsic-size: .* auto$|^rotate: 45deg \S*\d|(historical-forms).*\1/;

/** Grows values a piece at a time from those that Chromium accepts, so that most are valid or nearly so. */
async function generate(property, random) {
  const keywords = longhandsOf(property).flatMap((longhand) =>
    [...describeLonghand(longhand).keywords].filter(Boolean).slice(0, 24),
  );
  const extras = EXTRAS.flatMap(([pattern, pieces]) => (pattern.test(property) ? list(pieces) : []));
  const piece = () =>
    random.pick(random.pick([ANYWHERE, keywords, extras].filter(({ length }) => length > 0)));
  const answers = new Map();
  for (let size = 0; size < 5; size++) {
    const stems = [
      '',
      ...[...answers]
        .filter(([, answer]) => answer)
        .map(([value]) => value)
        .slice(-20),
    ];
    const values = random.some(40 * ROUNDS, 40 * ROUNDS, () => {
      const joint = random.pick([' ', ' ', ' ', ' ', ', ', ' / ']);
      const parts = [random.pick(stems), piece()].filter(Boolean);
      return (random.chance(0.7) ? parts : parts.toReversed()).join(joint);
    });
    const results = await chromium.page.evaluate(readBack, { property, values });
    for (const [index, value] of values.entries()) answers.set(value, results[index]);
  }
  return [...answers].filter(
    ([value]) => value !== 'inherit' && !CHROMIUM_SLIPS.test(`${property}: ${value}`),
  );
}

function readBack({ property, values }) {
  const element = document.body.appendChild(document.createElement('div'));
  const { style } = element;
  element.hidden = true;
  return values.map((value) => {
    style.cssText = '';
    style.setProperty(property, value);
    if (style.length === 0) return null;
    const specified = Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
    const computed = [...style].map((name) => element.computedStyleMap().getAll(name).join()).join();
    return { specified, computed };
  });
}

test.each(PROPERTIES)('%s is kept, expanded and compared as in Chromium', async (property) => {
  const answers = await generate(property, randomness(SEED + PROPERTIES.indexOf(property)));
  const faults = [];
  for (const [value, answer] of answers) {
    const parts = expand(property, value);
    if (parts === 'unsupported') continue;
    if ((parts === 'invalid') === Boolean(answer))
      faults.push(`${value}: Chromium ${answer ? 'keeps' : 'drops'} it`);
    if (parts === 'invalid' || !answer) continue;
    for (const [longhand, written] of Object.entries(answer.specified)) {
      const theirs = written.replaceAll('initial', describeLonghand(longhand).initial);
      if (!isSameValue(longhand, parts.get(longhand), theirs))
        faults.push(`${value}: ${longhand} is ${theirs}, not ${parts.get(longhand)}`);
    }
  }
  const valid = answers.filter(([, answer]) => answer).slice(0, 40);
  for (const [index, [value, { computed }]] of valid.entries()) {
    for (const [other, answer] of valid.slice(0, index)) {
      if (answer.computed !== computed && isSameValue(property, value, other))
        faults.push(`${value} is not ${other}`);
    }
  }
  expect(valid.length).toBeGreaterThan(0);
  expect(faults.slice(0, 6).join('\n')).toBe('');
});
