import type { GeneratedName, LocalClass } from '../engine/sheets/record.js';
import { splitClasses } from '../engine/tree/element.js';

/** A module's local classes, each with the classes that it composes. */
export function localClassesOf(
  names: readonly GeneratedName[],
  exported: Readonly<Record<string, string>>,
): LocalClass[] {
  const lists = new Map(
    Object.values(exported)
      .map(splitClasses)
      .map((classes) => [classes[0], classes]),
  );
  return names.map(({ name, generated }) => ({ name, classes: lists.get(generated) ?? [generated] }));
}
