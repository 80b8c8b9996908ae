// Seeded pages on which a DOM library picks the right winner by itself, so that our answers must equal its own.
import fc from 'fast-check';
import { answerWindow } from '../../src/dom/answer-window.ts';

const DECLARATIONS = {
  margin: ['margin: 1rem', 'margin: 0 auto', 'margin: 1px 2em 3%', 'margin-top: .5em', 'margin-inline: 4px'],
  padding: ['padding: 0', 'padding: 2px 4px', 'padding-left: calc(1rem + 2px)', 'padding: var(--gap)'],
  color: [
    'color: red',
    'color: #0af',
    'color: rgba(0,0,0,.5)',
    'color: hsl(120 50% 50%)',
    'color: var(--ink)',
    'color: inherit',
  ],
  background: [
    'background: teal',
    'background-color: #FFF',
    'background: url(a.png) no-repeat',
    'background-color: transparent',
  ],
  border: [
    'border: 1px solid red',
    'border: none',
    'border-top: 2px dashed',
    'border-color: currentcolor',
    'border-radius: 50%',
  ],
  font: [
    'font: 600 14px/1.2 Arial, sans-serif',
    'font-size: 1.5em',
    'font-size: 12px',
    'font-weight: bold',
    'font-family: "A B", serif',
  ],
  flex: ['flex: 1', 'flex: 0 0 auto', 'flex-direction: column', 'flex-grow: 2'],
  size: ['width: 100%', 'width: 10vw', 'height: 0', 'max-width: 30em', 'width: auto'],
  position: ['position: absolute', 'position: relative', 'float: left', 'top: -1px', 'z-index: 3'],
  text: [
    'text-align: center',
    'text-decoration: underline',
    'line-height: 1.5',
    'white-space: nowrap',
    'cursor: pointer',
  ],
  motion: [
    'transition: opacity .2s ease',
    'transform: translateX(1px)',
    '-webkit-transition: none; transition: none',
  ],
  overflow: ['overflow: hidden', 'overflow-y: auto', 'box-shadow: 0 0 2px #000', 'outline: 1px solid blue'],
  display: [
    'display: none',
    'display: flex',
    'display: inline',
    'display: inline-block',
    'display: grid',
    'display: inline-flex',
  ],
  visibility: ['visibility: hidden', 'visibility: visible', 'visibility: collapse'],
  opacity: ['opacity: 0', 'opacity: .5', 'opacity: 1', 'opacity: 0.25'],
};
const PROPERTIES =
  `margin margin-top margin-left margin-inline padding padding-left color background background-color
  background-image border border-top border-top-color border-top-width border-color border-radius font font-size
  font-weight font-family flex flex-grow flex-basis flex-direction width height max-width position float top z-index
  text-align text-decoration line-height white-space cursor transition -webkit-transition transform overflow overflow-y
  box-shadow outline display visibility opacity list-style-type vertical-align box-sizing`.split(/\s+/);
const TAGS = [
  'div',
  'span',
  'p',
  'button',
  'a href="#a"',
  'h1',
  'ul',
  'li',
  'label',
  'b',
  'section hidden',
  'dialog',
  'x-card',
];
const LEAVES = ['input', 'input type="checkbox"', 'input type="hidden"', 'img', 'hr', 'textarea'];

// One declaration for each family, and one place for it: no library gets the winner wrong there.
const style = fc.record(
  Object.fromEntries(
    Object.entries(DECLARATIONS).map(([family, texts]) => [
      family,
      fc.option(fc.record({ text: fc.constantFrom(...texts), isInline: fc.boolean() }), { freq: 2 }),
    ]),
  ),
);
const elementOf = (tags) => fc.record({ tag: fc.constantFrom(...tags), style });
const pages = fc.tuple(fc.array(elementOf(TAGS), { maxLength: 2 }), elementOf([...TAGS, ...LEAVES]));

function draw({ document }, chain) {
  document.body.replaceChildren();
  const rules = [':root { --gap: 3px; --ink: navy }'];
  let parent = document.body;
  const elements = chain.map(({ tag, style: families }, index) => {
    const [, name, attribute, value = ''] = /^(\S+)(?: (\w+)(?:="(.*)")?)?$/.exec(tag);
    const element = document.createElement(name);
    if (attribute) element.setAttribute(attribute, value);
    const textsOf = (isInline) =>
      Object.values(families)
        .flatMap((each) => (each?.isInline === isInline ? `${each.text};` : []))
        .join(' ');
    element.id = `e${index}`;
    element.setAttribute('style', textsOf(true));
    rules.push(`#e${index} { ${textsOf(false)} }`);
    return (parent = parent.appendChild(element));
  });
  document.head.replaceChildren(
    Object.assign(document.createElement('style'), { textContent: rules.join('\n') }),
  );
  return elements;
}

const camel = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** Undefined where the library fails, as jsdom 20 does on some borders. */
function read(declaration, name) {
  try {
    return JSON.stringify([declaration.getPropertyValue(name), declaration[camel(name)]]);
  } catch {
    return undefined;
  }
}

/** The values that differ, over some pages. `SEED` and `ROUNDS` vary and lengthen the run. */
export function differences(createWindow, rounds) {
  const [theirs, ours] = [createWindow(), createWindow()];
  answerWindow(ours);
  const found = [];
  let compared = 0;
  const { SEED = 1, ROUNDS = rounds } = process.env;
  for (const [above, leaf] of fc.sample(pages, { seed: Number(SEED), numRuns: Number(ROUNDS) })) {
    const chain = [...above, leaf];
    // The last element alone, as happy-dom's answer depends on whether it was asked about the parent first.
    const [expected, received] = [theirs, ours].map((window) => {
      const declaration = window.getComputedStyle(draw(window, chain).at(-1));
      return PROPERTIES.map((name) => read(declaration, name));
    });
    for (const [at, value] of expected.entries()) {
      if (value === undefined) continue;
      compared++;
      const { head, body } = ours.document;
      if (value !== received[at])
        found.push(
          `${PROPERTIES[at]}: ${value} became ${received[at]} in ${body.innerHTML} ${head.textContent}`,
        );
    }
  }
  return { compared, found };
}
