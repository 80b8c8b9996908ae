import { describeLonghand, longhandsOf } from '../properties.js';
import { isSameValue } from '../same-value.js';
import { componentsOf, printComponents } from '../value.js';
import { expand } from './expand.js';

/**
 * A shorthand that gives each longhand its value, or undefined where none is found. It stays as close as it can to
 * `written`, a value of the shorthand that later longhands have changed in part.
 */
export function composeShorthand(
  property: string,
  values: ReadonlyMap<string, string>,
  written?: string,
): string | undefined {
  const longhands = longhandsOf(property).filter((longhand) => values.has(longhand));
  const valueOf = (longhand: string): string => values.get(longhand) ?? '';
  const wrongIn = (text: string): string[] => {
    const parts = expand(property, text);
    return longhands.filter(
      (longhand) =>
        typeof parts === 'string' || !isSameValue(longhand, parts.get(longhand) ?? '', valueOf(longhand)),
    );
  };

  let patched = written ?? '';
  for (const longhand of written === undefined ? [] : wrongIn(written)) {
    const before = wrongIn(patched).length;
    patched = editsOf(patched, valueOf(longhand)).find((edit) => wrongIn(edit).length < before) ?? patched;
  }
  const all = longhands.map(valueOf);
  const set = longhands.filter(
    (name) => !isSameValue(name, valueOf(name), describeLonghand(name)?.initial ?? ''),
  );
  const shortestFirst = all.map((_, index) => all.slice(0, index + 1).join(' '));
  return [patched, set.map(valueOf).join(' '), ...shortestFirst, all.join(' / ')].find(
    (text) => text !== '' && wrongIn(text).length === 0,
  );
}

/** Each way to put a value in place of a component, or else after one. */
function editsOf(text: string, value: string): string[] {
  const parts = componentsOf(text).map((component) => printComponents([component]));
  const places = parts.map((_, index) => index).reverse();
  return [
    ...places.map((at) => parts.with(at, value)),
    ...places.flatMap((at) => [parts.toSpliced(at + 1, 0, value), parts.toSpliced(at + 1, 0, '/', value)]),
    [value, ...parts],
  ].map((edit) => edit.join(' ').replaceAll(' ,', ','));
}
