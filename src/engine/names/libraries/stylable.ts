import { type NameOrigin, readState } from '../source-names.js';
import { type Evidence, type Library, type NameKind, splitsAtDash } from './library.js';

// By default the file's name and 32 bits in decimal. Design systems also use `wds_1_328_0_Button`.
const GENERATED_NAMESPACE = /^([A-Za-z][\w-]*?)\d{7,10}$|^[A-Za-z][\w-]*_\d+_\d+_\d+_([A-Za-z][\w-]*)$/;

export interface StylableName {
  readonly namespace: string;
  readonly origin: NameOrigin;
}

/** Reads a name in `stc`'s output. The evidence is the namespaces that `<style st_id>` tags vouch for. */
export function readStylableName(kind: NameKind, name: string, evidence: Evidence): StylableName | undefined {
  for (const [namespace, origin] of readingsOf(kind, name)) {
    const [, plain, versioned] = GENERATED_NAMESPACE.exec(namespace) ?? [];
    const stem = versioned ?? plain ?? (evidence.has(namespace) ? namespace : undefined);
    if (stem) return { namespace, origin: { ...origin, file: `${stem}.st.css` } };
  }
  return undefined;
}

function readingsOf(kind: NameKind, name: string): [namespace: string, origin: NameOrigin][] {
  if (kind === 'property')
    return splitsAtDash(name.slice(2)).map(([head, tail]) => [head, { name: `--${tail}` }]);
  const [, namespace, separator, rest = ''] = /^(.+?)(__|--)(.+)$/.exec(name) ?? [];
  if (!namespace || kind === 'id' || kind === 'scope') return [];
  if (separator === '__') return [[namespace, { name: rest }]];
  return kind === 'class' ? [[namespace, { state: readState(rest) }]] : [];
}

export const stylable: Library = {
  name: 'Stylable',
  shapes: [
    /^(?:--)?[a-zA-Z][\w-]*?(?<=[a-zA-Z])\d{7,11}(?:__|--)[\w-]/,
    /^--[a-zA-Z][\w-]*?(?<=[a-zA-Z])\d{7,11}-\w/,
  ],
  owns: (attributes) => 'st_id' in attributes,
  evidenceOf: (_, attributes) => [attributes.st_id ?? ''],
  originOf: (kind, name, evidence) => readStylableName(kind, name, evidence)?.origin,
};
