// Asks Chromium's DevTools protocol which of its own rules match a page of every element in every state, and writes
// them to src/engine/css/defaults.json with the system colours and fonts that they use.
import { writeFileSync } from 'node:fs';
import valueParser from 'postcss-value-parser';
import { launchChromium } from './chromium.mjs';

const words = (text) => text.split(/\s+/);
const TAGS =
  words(`a abbr acronym address area article aside audio b base basefont bdi bdo big blockquote br button
  canvas center cite code data datalist dd del details dfn dialog dir div dl dt em embed fieldset figcaption figure font
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr i iframe img input ins kbd label legend li link listing main map mark
  marquee menu meta meter nav nobr noembed noframes noscript object ol optgroup option output p param picture pre
  progress q rp rt ruby s samp script search section select slot small source span strike strong style sub summary sup
  template textarea time title track tt u ul var video wbr xmp`);
const INPUT_TYPES =
  words(`button checkbox color date datetime-local email file hidden image month number password radio
  range reset search submit tel text time url week`);
const OPTIONS =
  '<option>a</option><option disabled>b</option><optgroup><option selected>c</option></optgroup><optgroup disabled></optgroup><hr>';
const LISTS = words('ul ol menu dir dl');
const PAGE = [
  ...TAGS.map((tag) => `<div><${tag}></${tag}></div>`),
  ...['', 'disabled', 'readonly', 'list=l', 'placeholder=p', 'dir=auto', 'checked'].flatMap((state) => [
    ...INPUT_TYPES.map((type) => `<input type=${type} ${state}>`),
    `<input ${state}><textarea ${state}></textarea><button ${state}></button>`,
    ...['', 'multiple', 'size=4'].map((kind) => `<select ${kind} ${state}>${OPTIONS}</select>`),
  ]),
  ...LISTS.flatMap((a) => LISTS.flatMap((b) => LISTS.map((c) => `<${a}><${b}><${c}></${c}></${b}></${a}>`))),
  `<table><caption></caption><colgroup><col></colgroup><thead><tr><th></th></tr></thead><tbody><tr><td></td></tr></tbody>
    <tfoot></tfoot></table><a href=#a></a><map><area href=#a></map><abbr title=t></abbr><acronym title=t></acronym>
    <audio controls></audio><details><summary></summary><summary></summary></details><details open><summary></summary></details>
    <dialog open></dialog><dialog id=modal></dialog><p popover></p><p popover id=popover></p><dialog popover></dialog>
    <dialog popover open></dialog><p hidden></p><p dir=auto></p><pre dir=auto></pre><bdo dir=rtl></bdo><bdi dir=rtl></bdi>
    <ruby>a<rp></rp><rt></rt></ruby><img sizes=auto loading=lazy><fieldset><legend></legend></fieldset><p inert></p>
    <p contenteditable></p><p tabindex=0></p><section><h1></h1></section><label><input></label>
    <svg><svg></svg><g></g><a href=#a></a><text><tspan></tspan></text><foreignObject></foreignObject><symbol></symbol><image></image>
    <marker></marker><pattern></pattern><use></use><path></path><defs></defs><title></title><style></style></svg>`,
].join('');
const STATES = [[], ['hover'], ['hover', 'active'], ['focus', 'focus-visible', 'focus-within']];
// The others, such as `highlight` and `accentcolor`, are the user's choice.
const SYSTEM_COLORS =
  words(`canvas canvastext linktext visitedtext activetext buttonface buttontext buttonborder field
  fieldtext graytext mark marktext threedface -webkit-link -webkit-activelink -webkit-focus-ring-color`);
/** Chromium's private pseudo-classes, as selectors of the same specificity. */
const INTERNAL = {
  ':-internal-list-box': ':is([multiple], [size]:where(:not([size="0"], [size="1"])))',
  ':-internal-dialog-in-top-layer': ':modal',
  ':-internal-popover-in-top-layer': ':popover-open',
  ':-webkit-any-link': ':any-link',
};

const browser = await launchChromium();
const page = await browser.newPage();
await page.setContent(`<!doctype html><body>${PAGE}`);
await page.evaluate(() => {
  document.querySelector('#modal').showModal();
  document.querySelector('#popover').showPopover();
});
const devtools = await page.context().newCDPSession(page);
for (const domain of ['DOM', 'CSS']) await devtools.send(`${domain}.enable`);
const { root } = await devtools.send('DOM.getDocument');
const select = async (selector) =>
  (await devtools.send('DOM.querySelectorAll', { nodeId: root.nodeId, selector })).nodeIds;
const inSvg = new Set(await select('svg, svg *'));
const inSelect = new Set(await select('select, select *'));
const takesState = new Set(
  await select(
    'a, area, button, input, select, textarea, option, summary, p, label, svg, body, html, dialog, iframe',
  ),
);

const { colors, controlFont } = await page.evaluate((names) => {
  const probe = document.body.appendChild(document.createElement('i'));
  const read = (style, property) => {
    probe.style.cssText = style;
    return getComputedStyle(probe).getPropertyValue(property);
  };
  const colorsOf = (name) =>
    ['light', 'dark'].map((scheme) => read(`color-scheme: ${scheme}; color: ${name}`, 'color'));
  const found = {
    colors: Object.fromEntries(names.map((name) => [name, colorsOf(name)])),
    controlFont: read('font: -webkit-small-control', 'font'),
  };
  probe.remove();
  return found;
}, SYSTEM_COLORS);

/** `-internal-auto-base(a, b)` is `b` under `appearance: base-select`, and else `a`. */
function plainValue(value, isBase) {
  const [first] = valueParser(value).nodes;
  if (first?.value !== '-internal-auto-base') return value.replace('-internal-textarea-auto', 'both');
  const comma = first.nodes.findIndex(({ type, value: text }) => type === 'div' && text === ',');
  const chosen = isBase ? first.nodes.slice(comma + 1) : first.nodes.slice(0, comma);
  return valueParser.stringify(chosen) + (value.endsWith('!important') ? ' !important' : '');
}

/** The protocol gives a longhand no value where its shorthand has to be worked out later, as a system font has. */
function bodyOf({ cssProperties, shorthandEntries }, isBase) {
  const waiting = shorthandEntries
    .filter(({ value }) => /^-internal-|^$/.test(value))
    .map(({ name, value }) => [name, plainValue(value, isBase)])
    .map(([name, value]) => [name, name === 'font' && value !== 'inherit' ? controlFont : value]);
  const given = cssProperties.map(({ name, value }) => [name, plainValue(value.trim(), isBase)]);
  return [...waiting, ...given]
    .filter(([, value]) => !/^(?:!important)?$|^if\(|^revert-rule/.test(value))
    .map(([name, value]) => `${name}: ${value}`)
    .join('; ');
}

/** From each rule to those of the same specificity that it is known to follow. */
const earlier = new Map();

function note(matches, sheet) {
  const seen = [];
  for (const { rule, matchingSelectors } of matches) {
    const { selectors, text } = rule.selectorList;
    const body = rule.origin === 'user-agent' && bodyOf(rule.style, sheet === 'baseSelect');
    if (!body) continue;
    const selector = Object.entries(INTERNAL).reduce((list, [from, to]) => list.replaceAll(from, to), text);
    const key = JSON.stringify([sheet, selector, body]);
    const weights = matchingSelectors.map((index) => selectors[index].specificity);
    const weight = Math.max(...weights.map(({ a, b, c }) => a * 1e4 + b * 100 + c));
    if (!earlier.has(key)) earlier.set(key, new Set());
    for (const other of seen) if (other.weight === weight) earlier.get(key).add(other.key);
    seen.push({ key, weight });
  }
}

for (const nodeId of await select('*')) {
  const force = (forcedPseudoClasses) =>
    devtools.send('CSS.forcePseudoState', { nodeId, forcedPseudoClasses });
  for (const state of takesState.has(nodeId) ? STATES : [[]]) {
    await force(state);
    const found = await devtools.send('CSS.getMatchedStylesForNode', { nodeId });
    for (const matches of [
      found.matchedCSSRules,
      ...(found.pseudoElements ?? []).map((each) => each.matches),
    ])
      for (const sheet of inSvg.has(nodeId)
        ? ['svg']
        : inSelect.has(nodeId)
          ? ['html', 'baseSelect']
          : ['html'])
        note(matches, sheet);
  }
  await force([]);
}

const recorded = { chromium: browser.version(), colors, html: [], baseSelect: [], svg: [] };
await browser.close();
const placed = new Set();
function place(key) {
  if (placed.has(key)) return;
  placed.add(key);
  earlier.get(key).forEach(place);
  const [sheet, selector, body] = JSON.parse(key);
  recorded[sheet].push(`${selector} { ${body} }`);
}
for (const key of earlier.keys()) place(key);
writeFileSync(
  new URL('../src/engine/css/defaults.json', import.meta.url),
  `${JSON.stringify(recorded, null, 1)}\n`,
);
