import type { Library } from './library.js';

// The application's id, then a hash of the component. Its host and its content share both.
const SCOPE = /^(_ng(?:content|host)-)([\w-]+-c\d+)$/;
const KEYFRAMES = /^_ngcontent-[\w-]+?-c\d+_(.+)$/;

export const angular: Library = {
  name: 'Angular',
  shapes: [/^_ng(?:content|host)-[\w-]+-c\d+(?:_|$)/],
  debugAttributes: ['ng-version'],
  originOf(kind, name) {
    if (kind === 'keyframes')
      return KEYFRAMES.test(name) ? { name: name.replace(KEYFRAMES, '$1') } : undefined;
    const [, prefix, id] = (kind === 'scope' && SCOPE.exec(name)) || [];
    return prefix && id ? { scope: { id: `_ngcontent-${id}`, prefix, suffix: '' } } : undefined;
  },
  /** TestBed numbers the elements that it mounts into: `root0`, `root1` and so on. */
  madeIdOf: (element) =>
    /^root\d+$/.test(element.attribute('id') ?? '') && element.attribute('ng-version') !== undefined,
};
