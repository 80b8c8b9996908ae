import type { CSSResolve, Stylable, StylableMeta } from '@stylable/core';
import { parseSelectors } from '../../engine/css/parse-selector.js';
import { printSelector } from '../../engine/css/print-selector.js';
import type {
  ComponentType,
  LocalClass,
  PartDefinition,
  StateDefinition,
} from '../../engine/sheets/record.js';

// Nearly all that Stylable answers has this form, which needs no parser.
const ONLY_CLASSES = /^\.[a-z_][\w-]*(?: ?\.[a-z_][\w-]*)*$/i;

/** A class, then each class that it extends with `-st-extends`. */
type Chain = readonly CSSResolve[];

interface StateParameter {
  readonly type: string;
  readonly arguments?: readonly unknown[];
  readonly defaultValue?: string;
}
type DeclaredState = null | string | (StateParameter & { template?: string; params?: StateParameter[] });

interface ClassSymbol {
  readonly _kind: string;
  readonly name: string;
  readonly alias?: unknown;
  readonly '-st-root'?: boolean;
  readonly '-st-states'?: Record<string, DeclaredState>;
  readonly '-st-parts'?: Record<string, unknown>;
}

/** A `ComponentType` whose parts point at their types directly, maybe in a cycle. A record has indexes instead. */
interface LinkedType {
  readonly states: Record<string, StateDefinition>;
  readonly parts: Map<string, PartDefinition & { readonly target: LinkedType }>;
}

/** Asks Stylable what each state and part compiles to, so that a test can resolve them without it. */
export class ComponentTypes {
  private readonly byChain = new Map<string, LinkedType>();
  private readonly classNames = new Map<string, string[]>();

  constructor(private readonly stylable: Stylable) {}

  describe(meta: StylableMeta): { locals: LocalClass[]; types: ComponentType[] } {
    const indexes = new Map<LinkedType, number>();
    const indexOf = (type: LinkedType): number => {
      if (!indexes.has(type)) indexes.set(type, indexes.size);
      return indexes.get(type) ?? 0;
    };
    const locals = Object.values(meta.getAllClasses()).flatMap(({ name }): LocalClass[] => {
      const path = printSelector([{ simples: [{ kind: 'class', name }] }]);
      const { selector, chain } = this.compile(meta, path);
      if (chain[0]?.meta === meta && chain[0].symbol.name === name && chain[0].symbol._kind === 'class')
        this.classNames.set(`${meta.source} ${name}`, lastClassesOf(selector));
      const own = chain[0] ? this.classesOf(chain[0]) : [];
      return own.length > 0
        ? [{ name, classes: this.classesAlong(chain), type: indexOf(this.typeAt(meta, path, chain)) }]
        : [];
    });
    const types: ComponentType[] = [];
    // The map grows while it is walked, until it holds every type that a part leads to.
    for (const { states, parts } of indexes.keys()) {
      const numbered = [...parts].map(([name, { target, ...part }]) => [
        name,
        { ...part, type: indexOf(target) },
      ]);
      types.push({ states, parts: Object.fromEntries(numbered) });
    }
    return { locals, types };
  }

  private compile(meta: StylableMeta, path: string): { selector: string; chain: Chain } {
    const { selector, resolved } = this.stylable.transformSelector(meta, path);
    return { selector, chain: resolved[0]?.at(-1)?.resolved ?? [] };
  }

  private classesOf({ meta, symbol }: CSSResolve): string[] {
    const key = `${meta.source} ${symbol.name}`;
    let names = this.classNames.get(key);
    if (!names) {
      const path = printSelector([{ simples: [{ kind: 'class', name: symbol.name }] }]);
      names = symbol._kind === 'class' ? lastClassesOf(this.compile(meta, path).selector) : [];
      this.classNames.set(key, names);
    }
    return names;
  }

  private classesAlong(chain: Chain): string[] {
    return [...new Set(chain.flatMap((link) => this.classesOf(link)))];
  }

  private typeAt(meta: StylableMeta, path: string, chain: Chain): LinkedType {
    const links = chain.map(({ meta: owner, symbol }) => ({ owner, symbol: symbol as ClassSymbol }));
    // Most classes declare nothing, and those share one type with whatever they extend.
    const declaring = links.filter(
      ({ symbol }) => symbol['-st-states'] || symbol['-st-parts'] || symbol['-st-root'],
    );
    const key = [
      links[0]?.symbol['-st-root'],
      ...declaring.map(({ owner, symbol }) => `${owner.source} ${symbol.name}`),
    ].join('\n');
    const known = this.byChain.get(key);
    if (known) return known;

    const states = declaring
      .toReversed()
      .flatMap(({ owner, symbol }) =>
        Object.entries(symbol['-st-states'] ?? {}).map(([name, state]) => [name, this.stateOf(state, owner)]),
      );
    const type: LinkedType = { states: Object.fromEntries(states), parts: new Map() };
    this.byChain.set(key, type);

    const [base = ''] = selectorsOf(this.compile(meta, path).selector);
    const partNames = declaring.flatMap(({ owner, symbol }) => [
      ...Object.keys(symbol['-st-parts'] ?? {}),
      ...(symbol['-st-root'] ? Object.keys(owner.getAllClasses()) : []),
    ]);
    for (const name of new Set(partNames)) {
      if (name === 'root' || !/^[\w\-\u0080-\uffff]+$/.test(name)) continue;
      const { selector, chain: partChain } = this.compile(meta, `${path}::${name}`);
      const selectors = selectorsOf(selector).flatMap((text) => {
        const suffix = text.startsWith(base) ? text.slice(base.length) : 'elsewhere';
        return /^(?:[ .[#]|:(?!:)|$)/.test(suffix) ? `&${suffix}` : [];
      });
      if (selectors.length === 0) continue;
      const classes = selectors.length === 1 ? this.classesAlong(partChain) : [];
      type.parts.set(name, { selectors, classes, target: this.typeAt(meta, `${path}::${name}`, partChain) });
    }
    return type;
  }

  private stateOf(state: DeclaredState, meta: StylableMeta): StateDefinition {
    if (state === null) return { namespace: meta.namespace };
    if (typeof state === 'string') return { selector: state };
    const evaluate = (text: string): string =>
      (text.includes('value(') ? this.stylable.transformDecl(meta, 'content', text).value : text).replace(
        /^(["'])(.*)\1$/,
        '$2',
      );
    const { type, arguments: given = [], defaultValue } = state.params?.[0] ?? state;
    const parameter = {
      type,
      options: type === 'enum' ? given.map((option) => evaluate(String(option))) : undefined,
      validators: type === 'enum' || given.length === 0 ? undefined : given.map(printValidator),
      defaultValue: defaultValue ? evaluate(defaultValue) : undefined,
    };
    return state.template === undefined
      ? { namespace: meta.namespace, parameter }
      : { selector: state.template, parameter };
  }
}

function selectorsOf(list: string): string[] {
  return ONLY_CLASSES.test(list) ? [list] : parseSelectors(list).map(printSelector);
}

function lastClassesOf(list: string): string[] {
  if (ONLY_CLASSES.test(list)) return list.slice(list.lastIndexOf(' ') + 2).split('.');
  const simples = parseSelectors(list)[0]?.at(-1)?.simples ?? [];
  return simples.flatMap((simple) => (simple.kind === 'class' ? simple.name : []));
}

function printValidator(validator: unknown): string {
  // Stylable keeps an argument that is no call, as in `number(1, 2)`, as it was written.
  if (typeof validator === 'string') return validator;
  const { name, args } = validator as { name: string; args: readonly string[] };
  return `${name}(${args.join(', ')})`;
}
