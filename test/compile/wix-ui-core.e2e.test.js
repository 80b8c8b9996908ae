import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import * as path from 'node:path';
import { Stylable } from '@stylable/core';
import { resolveNamespace } from '@stylable/node';
import { expect, test } from 'vitest';
import { registerSheet } from '../../src/index.ts';
import { openRegistry } from '../../src/engine/sheets/registry/registry.ts';
import { project } from '../support/project.js';

const DEEPEST_PART = 3;

/** Each state and part that can follow `selector`, chained. They are read from Stylable, not from our records. */
function modifiersAfter(stylable, meta, selector, depth = 0) {
  const chain = stylable.transformSelector(meta, selector).resolved[0].at(-1).resolved;
  const states = Object.assign({}, ...chain.toReversed().map(({ symbol }) => symbol['-st-states']));
  const parts = chain.flatMap(({ meta: owner, symbol }) =>
    symbol['-st-root']
      ? [...Object.keys(owner.getAllClasses()), ...Object.keys(symbol['-st-parts'] ?? {})]
      : [],
  );
  return [
    ...Object.entries(states).flatMap(([name, state]) => {
      if (!state?.type) return `:${name}`;
      return (state.type === 'enum' ? state.arguments : ['7']).map((value) => `:${name}(${value})`);
    }),
    ...[...new Set(depth < DEEPEST_PART ? parts : [])]
      // A root that extends another does not have its own sheet's classes as parts.
      .filter(
        (name) =>
          name !== 'root' &&
          !stylable.transformSelector(meta, `${selector}::${name}`).selector.endsWith(`::${name}`),
      )
      .flatMap((name) =>
        ['', ...modifiersAfter(stylable, meta, `${selector}::${name}`, depth + 1)].map(
          (rest) => `::${name}${rest}`,
        ),
      ),
  ];
}

test("the matcher resolves wix-ui-core's states and parts as Stylable does", () => {
  const { root, load } = project({});
  // The package alone: installing it would bring hundreds of others.
  execSync('npm pack wix-ui-core@3.0.252 --prefer-offline --silent', { cwd: root });
  execSync('tar xzf wix-ui-core-3.0.252.tgz package/src package/package.json', { cwd: root });
  const files = fs
    .readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.st.css'));
  const stylable = new Stylable({ projectRoot: root, fileSystem: { ...fs, ...path }, resolveNamespace });
  expect(files).toHaveLength(74);

  let checked = 0;
  for (const file of files) {
    const { classes } = load(file);
    const meta = stylable.analyze(path.join(root, file));
    const questions = Object.keys(classes).flatMap((name) =>
      modifiersAfter(stylable, meta, `.${name}`).map((modifier) => ({ name, modifier })),
    );
    // Each question has a property of its own, under the selector that Stylable compiles it to.
    const rules = questions.map(
      ({ name, modifier }, index) =>
        `${stylable.transformSelector(meta, `.${name}${modifier}`).selector} { --q${index}: 1 }`,
    );
    registerSheet({ css: rules.join('\n') });
    questions.forEach(({ name, modifier }, index) => {
      const element = {
        $$typeof: Symbol.for('react.test.json'),
        type: 'div',
        props: { className: classes[name] },
        children: null,
      };
      expect(element, `${file} .${name}${modifier}`).toHaveStyleRule(`--q${index}`, '1', { modifier });
    });
    checked += questions.length;
    for (const { record } of openRegistry().entries) openRegistry().remove(record.id);
  }
  expect(checked).toBe(738);
});
