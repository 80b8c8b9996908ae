const DEFAULTS = {
  file: '',
  /** The name of one snapshot of the file, to show alone. */
  snapshot: '',
  search: '',
  filter: 'all',
  page: '1',
  view: 'rendered',
  width: 'fit',
  hover: '',
  focus: '',
  dark: '',
};

/** All that the page shows follows from the address, so that any view can be linked to. */
export type State = Readonly<Record<keyof typeof DEFAULTS, string>>;

export function currentState(hash: string = location.hash): State {
  const given = new URLSearchParams(hash.slice(1));
  return Object.fromEntries(
    Object.entries(DEFAULTS).map(([key, value]) => [key, given.get(key) ?? value]),
  ) as State;
}

export function addressOf(change: Partial<State>, from: State = currentState()): string {
  const entries = Object.entries({ ...from, ...change });
  return `#${new URLSearchParams(entries.filter(([key, value]) => value !== DEFAULTS[key as keyof State])).toString()}`;
}

/** A setting replaces the history entry, so that Back goes to the last place and not to the last keystroke. */
export function changeState(change: Partial<State>): void {
  location.replace(addressOf(change));
}
