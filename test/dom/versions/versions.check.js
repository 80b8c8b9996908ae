import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { testAnswers } from '../answers.js';
import { differences } from '../differential.js';

describe.each(['jsdom-20', 'jsdom-29', 'jsdom-31'])('%s', (name) => {
  const { JSDOM, VirtualConsole } = createRequire(import.meta.url)(name);
  const createWindow = () =>
    new JSDOM('<!doctype html><body>', { virtualConsole: new VirtualConsole() }).window;

  test('spells values as it does by itself', () => {
    const { compared, found } = differences(createWindow, 100);
    expect(found.slice(0, 12)).toEqual([]);
    expect(compared).toBeGreaterThan(4800);
  });

  testAnswers(createWindow);
});
