import { oncePer } from '../../css/once-per.js';
import { isCustomProperty } from '../../css/properties.js';
import { isPseudo, type Selector, simplesOf } from '../../css/selector.js';
import type { GeneratedName, SheetRecord, StateDefinition } from '../../sheets/record.js';
import type { Sheet } from '../../sheets/sheet.js';
import { classesInText, type Evidence, type NameKind } from './library.js';
import { readStylableName } from './stylable.js';

const NONE: readonly SheetRecord[] = [];

interface Namespace {
  readonly file: string | undefined;
  readonly names: Map<string, GeneratedName>;
  /** The states of each class, by its source name. */
  readonly classes: Map<string, Map<string, StateDefinition>>;
}

/**
 * What the names in prebuilt Stylable CSS tell of its classes and states, so that modifiers work with no sources.
 * Mapped states, defaults and custom selectors leave no trace.
 */
export function inferStylableRecords(sheet: Sheet): readonly SheetRecord[] {
  // Looking at the text spares a parse. Each of Stylable's classes has `__` or `--`.
  return sheet.soleClass && !/^[^{]*(?:__|--)/.test(sheet.css ?? '') ? NONE : inferOnce(sheet);
}

const inferOnce = oncePer(infer);

function infer({ record, stylesheet, attributes }: Sheet): SheetRecord[] {
  if (record?.stylable || record?.names?.length) return [];
  const inference = new Inference(new Set([attributes?.st_id ?? '']));
  for (const { selectorList, declarations } of stylesheet.rules) {
    const { text } = selectorList;
    if (!text.includes('__') && !text.includes('--')) continue;
    if (classesInText(text).filter((name) => inference.add('class', name)).length === 0) continue;
    if (text.includes('--')) for (const selector of selectorList.selectors) inference.addStates(selector);
    for (const { property } of declarations)
      if (isCustomProperty(property)) inference.add('property', property);
  }
  for (const { name } of stylesheet.keyframes) inference.add('keyframes', name);
  return inference.toRecords(Number(attributes?.st_depth ?? 0));
}

class Inference {
  private readonly namespaces = new Map<string, Namespace>();

  constructor(private readonly evidence: Evidence) {}

  /** Returns the namespace of a name that is Stylable's. */
  add(kind: NameKind, generated: string): Namespace | undefined {
    const { namespace, origin } = readStylableName(kind, generated, this.evidence) ?? {};
    if (!namespace || !origin) return undefined;
    const { name, file } = origin;
    const found = this.namespaces.get(namespace) ?? {
      file,
      names: new Map(),
      classes: new Map([['root', new Map()]]),
    };
    this.namespaces.set(namespace, found);
    if (name === undefined) return found;
    found.names.set(generated, { generated, name });
    if (kind === 'class' && !found.classes.has(name)) found.classes.set(name, new Map());
    return found;
  }

  /** A state belongs to the classes that it stands beside, or else to the root of its own sheet. */
  addStates(selector: Selector): void {
    for (const { simples } of selector) {
      const own = simples.filter((simple) => !isPseudo(simple) || simple.name === 'not');
      const names = simplesOf([{ simples: own }]).flatMap((simple) =>
        simple.kind === 'class' ? (readStylableName('class', simple.name, this.evidence) ?? []) : [],
      );
      const owners = names.filter(({ origin }) => !origin.state);
      for (const { namespace, origin } of names) {
        if (!origin.state) continue;
        const parameter = origin.state.value === undefined ? undefined : { type: 'string' };
        for (const owner of owners.length > 0 ? owners : [{ namespace, origin: { name: 'root' } }]) {
          const states = this.namespaces.get(owner.namespace)?.classes.get(owner.origin.name ?? '');
          states?.set(origin.state.name, { namespace, parameter });
        }
      }
    }
  }

  toRecords(depth: number): SheetRecord[] {
    return Array.from(this.namespaces, ([namespace, { file, names, classes }]) => ({
      id: namespace,
      file,
      css: '',
      liveCss: '',
      names: [...names.values()],
      locals: [...classes.keys()].map((name, type) => ({ name, classes: [`${namespace}__${name}`], type })),
      types: [...classes.values()].map((states) => ({ states: Object.fromEntries(states), parts: {} })),
      stylable: { namespace, depth, variables: {} },
    }));
  }
}
