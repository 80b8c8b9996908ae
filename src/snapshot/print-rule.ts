import { escapeIdentifier } from '../engine/css/identifier.js';
import { oncePer } from '../engine/css/once-per.js';
import { printSelector } from '../engine/css/print-selector.js';
import { mapSimples, type Selector, simplesOf } from '../engine/css/selector.js';
import type { Declaration } from '../engine/css/stylesheet.js';
import {
  isNameless,
  type Renaming,
  renameAttributeName,
  renameIdsWithin,
  renameProperty,
  renameValue,
} from './rename-value.js';

// A test file prints the same rules many times, in code that is not yet optimised. So what cannot change is kept.
const declarationTexts = new WeakMap<Declaration, string>();
// A private-use character, which needs no escape.
const GAP = '\ue000';

/** A selector's text around its classes, unless it has other names that may be generated. */
const outlineOf = oncePer((selector: Selector): { classes: string[]; texts: string[] } | false => {
  if (simplesOf(selector).some(({ kind }) => kind === 'id' || kind === 'attribute')) return false;
  const classes: string[] = [];
  const emptied = mapSimples(selector, (simple) => {
    if (simple.kind !== 'class') return simple;
    classes.push(simple.name);
    return { ...simple, name: GAP };
  });
  const texts = printSelector(emptied).split(GAP);
  return texts.length === classes.length + 1 && { classes, texts };
});

export function printRenamed(selector: Selector, renaming: Renaming): string {
  const { placeholders, styles } = renaming;
  const outline = outlineOf(selector);
  if (outline) {
    const { classes, texts } = outline;
    return classes.reduce(
      (text, name, at) => text + escapeIdentifier(placeholders.rename('class', name, styles)) + texts[at + 1],
      texts[0] ?? '',
    );
  }
  return printSelector(
    mapSimples(selector, (simple) => {
      if (simple.kind === 'attribute') {
        const { name, value } = simple;
        const renamed =
          value && placeholders.format.renamesIdsInCss ? renameIdsWithin(value, renaming) : value;
        return { ...simple, name: renameAttributeName(name, renaming), value: renamed };
      }
      return simple.kind === 'class' || simple.kind === 'id'
        ? { ...simple, name: placeholders.rename(simple.kind, simple.name, styles) }
        : simple;
    }),
  );
}

export function printDeclarations(declarations: readonly Declaration[], renaming: Renaming): string[] {
  return declarations.map(
    (declaration) => declarationTexts.get(declaration) ?? printDeclaration(declaration, renaming),
  );
}

function printDeclaration(declaration: Declaration, renaming: Renaming): string {
  const { property, value, isImportant } = declaration;
  const name = escapeIdentifier(renameProperty(property, renaming));
  const text = `${name}: ${renameValue(property, value, renaming)}${isImportant ? ' !important' : ''};`;
  if (isNameless(declaration)) declarationTexts.set(declaration, text);
  return text;
}
