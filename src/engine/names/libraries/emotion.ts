import type { NameOrigin } from '../source-names.js';
import { type Evidence, isListed, type Library, leadingNames, splitsAtDash } from './library.js';
import { isWordlike } from './wordlike.js';

// A style with nothing but a label has no rule to vouch for it. `css-module-root` is no such class.
const LABELLED = /^(?=.*[A-Z\d])[\da-z]{6}-./;

/** A class is the cache's key, 32 bits in base 36, then any labels: `css-7hq2x-Panel-root`. */
function originOfClass(name: string, evidence: Evidence): NameOrigin | undefined {
  for (const [key, tail] of splitsAtDash(name)) {
    if (key !== 'css' && !evidence.has(`${key}-`)) continue;
    if (tail === '0') return { isMarker: true };
    if (startsWithHash(tail, isListed('class', name, evidence))) return {};
    if (evidence.has(`${key}-`) && LABELLED.test(tail)) return {};
  }
  return undefined;
}

function startsWithHash(text: string, hasRule: boolean): boolean {
  const [, hash] = /^(1?[\da-z]{1,6})(?:-|$)/.exec(text) ?? [];
  if (!hash) return false;
  return hasRule ? hash.length > 4 || !isWordlike(hash) : hash.length > 4 && !isWordlike(hash);
}

export const emotion: Library = {
  name: 'Emotion',
  shapes: [/^(?:css|animation)-([\da-z]{5,7})(?:-.+)?$/],
  owns: (attributes) => 'data-emotion' in attributes,
  injectsOnUse: true,
  evidenceOf(sheet, attributes) {
    // A server lists the hashes after the key.
    const [key = ''] = (attributes['data-emotion'] ?? '').split(' ');
    return key.endsWith('-global') ? [] : [`${key}-`, ...leadingNames(sheet)];
  },
  originOf(kind, name, evidence) {
    if (kind === 'class') return originOfClass(name, evidence);
    const [, tail] = (kind === 'keyframes' && /^animation-(.+)/.exec(name)) || [];
    return tail && startsWithHash(tail, isListed(kind, name, evidence)) ? {} : undefined;
  },
  /** The Babel and SWC plugins give each component a class such as `e10yfnmc0`, for selectors to name. */
  readClassList(classes, evidence) {
    const targets = classes.filter((name) => /^e[\da-z]{4,8}\d+$/.test(name) && !isWordlike(name));
    const isStyled = targets.length > 0 && classes.some((name) => originOfClass(name, evidence));
    return isStyled ? targets.map((name) => [name, { isMarker: true }]) : [];
  },
};
