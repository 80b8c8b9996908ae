import { matchRules } from '../../engine/cascade/matched-rules.js';
import { PatchedTree } from '../../engine/cascade/patched-tree.js';
import { simplesOf } from '../../engine/css/selector.js';
import { openRegistry } from '../../engine/sheets/registry/registry.js';
import { stylesIn } from '../../engine/rules/style-set.js';
import type { TreeElement } from '../../engine/tree/element.js';

const MOST_SHEETS = 8;
const IMPORT_IT =
  "If only the app's entry imports their stylesheet, as with Tailwind or a theme, import it in a setup file too.";

/** What was searched when no rule sets the property, and what may be wrong with the set-up. */
export function describeSearch(element: TreeElement): string[] {
  const { sheets, sourceNames } = stylesIn(element.root);
  const classes = element.classes.map((name) => {
    const source = sourceNames.sourceNameOf(name);
    return source === name ? name : `${name} (${source})`;
  });
  const labels = [...new Set(sheets.map(({ label }) => label))];
  const more = labels.length > MOST_SHEETS ? `, and ${labels.length - MOST_SHEETS} more` : '';
  const searched = [
    `Element: <${element.tag}> with ${classes.length > 0 ? `classes ${classes.join(', ')}` : 'no classes'}`,
    `Sheets searched: ${labels.slice(0, MOST_SHEETS).join(', ') || 'none'}${more}`,
  ];
  const hint = likelyMistake(element);
  return hint ? [searched.join('\n'), hint] : [searched.join('\n')];
}

function likelyMistake(element: TreeElement): string | undefined {
  const { classes } = element;
  if (classes.includes('undefined'))
    return 'The class "undefined" means that the stylesheet does not export a name that the component uses.';
  const matches = matchRules(element, {
    tree: new PatchedTree(),
    wants: () => true,
    isOn: () => true,
    allowsAnyState: true,
  });
  const naming = matches.flatMap(({ selector }) => simplesOf(selector));
  if (naming.some(({ kind }) => kind === 'class')) return undefined;
  if (classes.length === 0 && element.children.some((child) => child.classes.length > 0)) {
    return 'Is this the container? Its child has classes: try container.firstChild.';
  }
  if (classes.length === 0 && naming.some((simple) => simple.kind !== 'tag' || simple.name === element.tag))
    return undefined;
  const withheld = describeWithheldCss(element);
  if (withheld) return `${withheld}\n${IMPORT_IT}`;
  const { sheets } = stylesIn(element.root);
  if (classes.length === 0) return sheets.length === 0 ? describeNoImport() : undefined;
  return openRegistry().entries.length > 0 ? `No rule names these classes. ${IMPORT_IT}` : describeNoImport();
}

/** Some tools compile a component's styles, and keep them from the test. */
function describeWithheldCss(element: TreeElement): string | undefined {
  const { sheets } = stylesIn(element.root);
  const hasTag = (mark: string): boolean => sheets.some(({ attributes = {} }) => mark in attributes);
  const isAtomic = element.classes.some((name) => /^x(?=.*\d)[\da-z]{6,7}$/.test(name));
  if (!hasTag('data-stylex') && (isAtomic || element.attributeNames.includes('data-style-src')))
    return "These look like StyleX's classes. It keeps its CSS from the page unless its Babel or Vite plugin has `runtimeInjection: true`: set that for tests.";
  if (isVitest()) return undefined;
  const source = Object(element.source) as object;
  if ('__vueParentComponent' in source)
    return "@vue/vue3-jest discards the CSS of `<style>` blocks. Move it to a file that the component's script imports, or run this test under Vitest.";
  if ('__ngContext__' in source)
    return 'jest-preset-angular removes `styles` and `styleUrl` from a component. Import the stylesheet in the test, or run it under Vitest.';
  return undefined;
}

/** A test cannot see the runner's config, so only a set-up that is known to be missing is asked for. */
function describeNoImport(): string {
  const start = `No stylesheet was imported through stylesnap. ${IMPORT_IT}`;
  if (isVitest() && hasVitePlugin()) return start;
  return isVitest()
    ? `${start}\nVitest skips imported CSS unless \`test.css\` is on: add stylesnap() from 'stylesnap/vite' to \`plugins\`.`
    : `${start}\nIf it is imported, a mock such as identity-obj-proxy has taken its place. withStylesnap() from 'stylesnap/jest' takes stylesheets out of a config's mocks.`;
}

function isVitest(): boolean {
  return '__vitest_worker__' in globalThis;
}

function hasVitePlugin(): boolean {
  const { config } = Reflect.get(globalThis, '__vitest_worker__') as { config?: { env?: object } };
  return 'STYLESNAP_PLUGIN' in (config?.env ?? {});
}
