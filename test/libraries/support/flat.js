import { print } from 'stylesnap';

/** A snapshot on one line, for tests that are about its content and not its layout. */
export function flat(value, options) {
  return print(value, options)
    .replace(/\s+/g, ' ')
    .replace(/ >(?= )(?! [.&*])/g, '>');
}

export function newContainer(parent = document.body) {
  return parent.appendChild(document.createElement('div'));
}

export function parse(markup) {
  return Object.assign(newContainer(), { innerHTML: markup }).firstChild;
}
