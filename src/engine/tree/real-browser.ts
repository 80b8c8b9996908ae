import { oncePer } from '../css/once-per.js';

/** False for jsdom and happy-dom, whose methods are written in JavaScript. */
export const isInBrowser: (document: Document) => boolean = oncePer((document) =>
  String(Reflect.get(document, 'createComment')).includes('[native code]'),
);
