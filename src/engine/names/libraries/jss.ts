import { classesInText, type Library } from './library.js';

// The key, then the numbers of the module, the JSS instance and the rule. The instance may be missing.
const COUNTED = /^(.+?)(-\d+(?:-\d+)?)-\d+$/;
// Material-UI 4 writes the sheet's name, the key and one number.
const NAMED = /^(([A-Z]\w*|makeStyles)-[A-Za-z]\w*)-\d+$/;
const MINIFIED = /^(?:jss\d+|c\d{3,})$/;

/** A key with no declarations has a class but no rule, so a name is judged by the other names of its sheet. */
export const jss: Library = {
  name: 'JSS',
  shapes: [
    /^jss\d+$|^[a-zA-Z].*[a-zA-Z]-0-\d+-\d+$/,
    /^(?:makeStyles|Private[A-Z]\w+|(?:WithStyles|ForwardRef)\(.+\))-\w+-\d+$/,
  ],
  owns: (attributes) => 'data-jss' in attributes,
  injectsOnUse: true,
  evidenceOf({ stylesheet: { rules, keyframes } }, attributes) {
    const names = [
      ...rules.flatMap(({ selectorList }) => classesInText(selectorList.text)),
      ...keyframes.map(({ name }) => name),
    ];
    const families = names.flatMap((name) => {
      const instance = COUNTED.exec(name)?.[2];
      const sheetName = NAMED.exec(name)?.[2];
      return instance ?? (sheetName ? `${sheetName}-` : []);
    });
    return [...names.map((name) => `.${name}`), ...families, `${attributes['data-meta'] ?? ''}-`];
  },
  originOf(kind, name, evidence) {
    if (kind !== 'class' && kind !== 'keyframes') return undefined;
    const [, key, instance = ''] = COUNTED.exec(name) ?? [];
    const hasInstance = instance.lastIndexOf('-') > 0;
    // A grid's `col-1-2` has the shape too, but modules are counted from 0.
    const isFirstModule = instance.startsWith('-0');
    if (
      key &&
      (hasInstance ? isFirstModule || evidence.has(instance) : isFirstModule && evidence.has(instance))
    )
      return { name: key };
    const [, named, sheetName] = NAMED.exec(name) ?? [];
    if (named && (sheetName === 'makeStyles' || evidence.has(`${sheetName}-`))) return { name: named };
    return MINIFIED.test(name) && (name.startsWith('jss') || evidence.has(`.${name}`)) ? {} : undefined;
  },
};
