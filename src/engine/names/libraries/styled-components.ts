import type { NameOrigin } from '../source-names.js';
import {
  classesInText,
  type Evidence,
  isListed,
  type Library,
  leadingNames,
  selectorTextsOf,
} from './library.js';
import { isWordlike } from './wordlike.js';

const MARKER: NameOrigin = { isMarker: true };
// The Babel and SWC plugins write `File__Name-sc-1x2y3z-0`, and their older versions `File__Name-1x2y3z-0`.
const PLUGIN_ID = /(?:^|-)sc-([\da-z]{4,8})-\d+$|^\w+__[A-Z]\w*-([\da-z]{4,7})-\d+$/;
/** Wherever its rule is, nobody writes `kQzTwe` by hand. */
const SCRAMBLED = /^(?!iOS)[a-z][A-Z](?=.*[A-Z])[A-Za-z]{4}$/;

/** 32 bits in base 52. A dash breaks up each `ad`, which ad blockers would hide. */
function isHash(text: string): boolean {
  return /^(?:[a-l]?[A-Za-z]{5}|[A-Za-z]{4})$/.test(text.replace(/(?<=a)-(?=d)/gi, ''));
}

function isRandom(text: string): boolean {
  return isHash(text) && !isWordlike(text) && (text.length > 4 || /[a-z][A-Z]/.test(text));
}

function isComponentId(name: string): boolean {
  const [, hash, older] = PLUGIN_ID.exec(name) ?? [];
  if (hash) return name.includes('__') || !isWordlike(hash);
  if (older) return !isWordlike(older);
  return name.startsWith('sc-') && isRandom(name.slice(3));
}

/** `sc-header` may be a hash, and `withConfig({ displayName })` gives `Name-hash`. */
function mayBeComponentId(name: string): boolean {
  if (name.startsWith('sc-') && isHash(name.slice(3))) return true;
  const [, hash = ''] = /.-((?:[A-Za-z]|(?<=a)-(?=d))+)$/i.exec(name) ?? [];
  return isRandom(hash) && /[A-Z]/.test(name);
}

/** The library writes its component ids, then at most one hash for each. */
function* readClassList(classes: readonly string[], evidence: Evidence): Iterable<[string, NameOrigin]> {
  for (let at = 0; at < classes.length; ) {
    const ids = takeWhile(classes.slice(at), (name) => isComponentId(name) || mayBeComponentId(name));
    at += Math.max(1, ids.length);
    const isSure = ids.some(isComponentId);
    const hashes = takeWhile(classes.slice(at, at + ids.length), (name) =>
      evidence.has(`.${name}`) ? isHash(name) && (isSure || isRandom(name)) : isSure && isRandom(name),
    );
    for (const id of ids.slice(ids.length - hashes.length)) yield [id, MARKER];
    for (const hash of hashes) yield [hash, { isMarker: !evidence.has(hash) }];
  }
}

function takeWhile(names: readonly string[], test: (name: string) => boolean): readonly string[] {
  const end = names.findIndex((name) => !test(name));
  return end < 0 ? names : names.slice(0, end);
}

export const styledComponents: Library = {
  name: 'styled-components',
  shapes: [
    /^sc-(?=[a-z]*[A-Z])[a-zA-Z]{5,7}$/,
    /(?:^|-)sc-(?:(?=[a-z]*\d)[\da-z]{5,8})-\d+$/,
    /\w-sc-[\da-z]{5,8}-\d+$/,
    SCRAMBLED,
  ],
  owns: (attributes) => 'data-styled' in attributes,
  injectsOnUse: true,
  // `leadingNames` start with `.` or `@`. A bare name is a class that stands anywhere in some selector.
  evidenceOf: (sheet) => [...leadingNames(sheet), ...selectorTextsOf(sheet).flatMap(classesInText)],
  readClassList,
  originOf(kind, name, evidence) {
    if (kind === 'class' && isComponentId(name)) return MARKER;
    // Stylis plugins add their own hash to the name of keyframes.
    if (isListed(kind, name, evidence) && isRandom(kind === 'keyframes' ? name.replace(/\d{4,}$/, '') : name))
      return kind === 'keyframes' || /[A-Z]/.test(name) ? {} : undefined;
    return SCRAMBLED.test(name) && (kind === 'class' || kind === 'keyframes') ? {} : undefined;
  },
};
