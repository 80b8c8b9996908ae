import type { NameKind } from './generated-names.js';
import type { NameOrigin } from '../engine/names/source-names.js';

/** Files whose folder says more than their own name. */
const GENERIC_FILE = /^(?:index|styles?)$/;

/** A generated name as its source spells it. */
export function bareNameOf(kind: NameKind, { name }: NameOrigin): string | undefined {
  return kind === 'property' ? name?.replace(/^(?:--)?/, '--') : name;
}

/** The source name after that of its file: `player_root`, `--player-ink`, `player--registered`. */
export function qualifiedNameOf(
  kind: NameKind,
  origin: NameOrigin,
  mayUseFolder: boolean,
): string | undefined {
  const { name, file, state } = origin;
  const stem = file === undefined ? undefined : stemOf(file, mayUseFolder);
  if (name === undefined) return state && stem ? stem + stateSuffixOf(origin) : undefined;
  if (kind === 'property') return `--${stem ? `${stem}-` : ''}${name.replace(/^--/, '')}`;
  return stem ? `${stem}_${name}` : name;
}

export function stateSuffixOf({ state }: NameOrigin): string {
  return state ? `--${state.name}${state.value === undefined ? '' : `-${state.value}`}` : '';
}

function stemOf(file: string, mayUseFolder: boolean): string {
  const [base = '', folder] = file.split('/').reverse();
  const own = base.replace(/(?<=.)\..*$/, '');
  const stem = mayUseFolder && folder && folder !== '..' && GENERIC_FILE.test(own) ? folder : own;
  return stem.replace(/[^\w\-\u0080-\uffff]/g, '_');
}
