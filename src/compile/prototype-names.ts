// Stylable and postcss-modules keep names in plain objects, where `constructor` and its like are always found. So such
// a name goes through them in disguise, as `cOnStRuCtOr`. The length is the same, which keeps every position.
const NAMES = Object.getOwnPropertyNames(Object.prototype);
const DISGUISES = new Map(NAMES.map((name) => [disguiseOf(name), name]));
const ANY_NAME = new RegExp(String.raw`(?<![\w-])(?:${NAMES.join('|')})(?![\w-])`, 'g');
const ANY_DISGUISE = new RegExp([...DISGUISES.keys()].join('|'), 'g');

function disguiseOf(name: string): string {
  return name.replace(/(.)(.)/g, (_, first: string, second: string) => first + second.toUpperCase());
}

export function hasPrototypeName(text: string): boolean {
  return text.search(ANY_NAME) >= 0;
}

export function disguiseNames(text: string): string {
  return text.replace(ANY_NAME, disguiseOf);
}

export function revealNames(text: string): string {
  return text.replace(ANY_DISGUISE, (disguise) => DISGUISES.get(disguise) ?? disguise);
}
