// Chromium tracks the rules that it uses. Each of them must be reached here.
import { JSDOM } from 'jsdom';
import { afterEach, expect, test, vi } from 'vitest';
import { startCollecting } from '../../../src/reports/coverage/collect/collector.ts';
import { project } from '../../support/project.js';
import { generateMarkup, generateSheet } from '../cascade/generate.js';
import { ROUNDS, randomness, SEED, useChromium } from '../cascade/harness.js';

const chromium = useChromium();
afterEach(() => vi.unstubAllGlobals());
let compared = 0;

/** The offsets of the rules that Chromium used, as each page in turn was shown. */
async function usedInChromium(css, pages) {
  const { page, devtools } = chromium;
  await page.setContent(`<!doctype html><style>${css}</style><body>`);
  for (const command of ['DOM.enable', 'CSS.enable', 'CSS.startRuleUsageTracking'])
    await devtools.send(command);
  for (const markup of pages) {
    await page.evaluate((html) => {
      document.body.innerHTML = html;
      return document.body.offsetHeight;
    }, markup);
  }
  const { ruleUsage } = await devtools.send('CSS.stopRuleUsageTracking');
  const used = ruleUsage.filter((rule) => rule.used);
  // It also marks the parent of each rule that it uses, which a child such as `:not(&)` does not need to match.
  const holdsUsedNegation = (rule) =>
    /:(?:not|is)\(&/.test(css.slice(rule.startOffset, rule.endOffset)) &&
    used.some(({ startOffset }) => startOffset > rule.startOffset && startOffset < rule.endOffset);
  return used.filter((rule) => !holdsUsedNegation(rule)).map(({ startOffset }) => startOffset);
}

test.each(Array.from({ length: 120 * ROUNDS }, (_, index) => SEED * 1000 + index))(
  'page %i',
  async (seed) => {
    const random = randomness(seed);
    const css = generateSheet(random);
    const pages = random.some(2, 3, () => generateMarkup(random));
    const used = await usedInChromium(css, pages);

    const { window } = new JSDOM('<!doctype html>');
    vi.stubGlobal('document', window.document);
    vi.stubGlobal('MutationObserver', window.MutationObserver);
    const finish = startCollecting();
    project({ 'a.css': css }, { inject: 'none' }).load('a.css');
    for (const markup of pages) document.body.innerHTML = markup;

    const lineStarts = [0, ...Array.from(css.matchAll(/\n/g), ({ index }) => index + 1)];
    const levels = new Map(
      finish().files['a.css'].map(([line, column, level]) => [lineStarts[line - 1] + column - 1, level]),
    );
    // Chromium also lists at-rules, and blocks with no declarations of their own.
    const rules = used.filter((offset) => levels.has(offset));
    compared += rules.length;
    expect(
      rules.filter((offset) => levels.get(offset) === 0).map((offset) => css.slice(offset, offset + 80)),
    ).toEqual([]);
  },
);

test('many rules were compared', () => expect(compared).toBeGreaterThan(200));
