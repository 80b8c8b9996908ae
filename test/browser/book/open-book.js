import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.mjs';
import { writeResult } from '../../../src/reports/book/results.ts';
import { snapFile, stylesnap } from '../../support/command.js';
import { project } from '../../support/project.js';

/** Starts Chromium for a test file. The function that it returns builds a book and opens it from disk. */
export function useBooks() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  return async (tests, { failures = [], title = 'Book', files = {}, flags = [], ...options } = {}) => {
    const { root, write } = project(files);
    for (const [name, snapshots] of Object.entries(tests)) {
      write(`${name}.test.js`, '');
      write(`__snapshots__/${name}.test.js.snap`, snapFile(snapshots));
    }
    const testFile = `${Object.keys(tests)[0]}.test.js`;
    writeResult(join(root, 'stylesnap-results'), { testFile, project: '', testHash: '', time: 1, failures });
    expect(stylesnap(root, 'book', '--title', title, ...flags).status).toBe(0);

    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(pathToFileURL(join(root, 'stylesnap-book/index.html')).href);
    await page.waitForSelector('.heading');
    return page;
  };
}

export function eventually(read) {
  return expect.poll(read, { timeout: 20_000 });
}

/** The first match in one of the page's previews. */
export function inPreview(page, selector, index = 0) {
  return page.locator('[data-ready] iframe').nth(index).contentFrame().locator(selector).first();
}

export function styleOf(locator, property) {
  return locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
}
