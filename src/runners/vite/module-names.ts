import type { Root } from 'postcss';
import { parseCss } from '../../compile/parse-css.js';
import { projectPath } from '../../compile/project-path.js';
import { readSource } from '../../compile/source-text.js';
import { unescapeCss } from '../../engine/css/identifier.js';
import type { GeneratedName } from '../../engine/sheets/record.js';
import { splitClasses } from '../../engine/tree/element.js';
import { isModuleId } from './module-id.js';
import type { ResolvedConfig } from './plugin-types.js';
import { preprocess } from './preprocess.js';

const CLASS_OR_ID = /[.#]((?:[\w\-\u0080-\uffff]|\\[\da-f]{1,6}\s?|\\.)+)/gi;

/** The same for all the spellings that a `localsConvention` can give to a name. */
export function withoutConvention(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

/** Reads the generated names off a module's exports, so that it does not matter who made them up, or how. */
export function namesOfModule(
  root: Root,
  exported: Readonly<Record<string, string>>,
  source: string,
): GeneratedName[] {
  // The names that the CSS itself declares. Any other export is a value, as from `@value` or `:export`.
  const declared = new Set<string>();
  root.walk((node) => {
    if (node.type === 'rule') for (const name of namesIn(node.selector)) declared.add(name);
    if (node.type === 'atrule' && node.name.endsWith('keyframes')) declared.add(unescapeCss(node.params));
    if (node.type === 'atrule' && node.name === 'scope')
      for (const name of namesIn(node.params)) declared.add(name);
    if (node.type === 'decl' && /animation(?:-name)?$/.test(node.prop))
      for (const word of node.value.split(/[\s,]+/))
        if (word.startsWith('_')) declared.add(unescapeCss(word));
  });
  const written = new Set(namesIn(source));
  const spellings = new Map([...written].map((name) => [withoutConvention(name), name]));
  const names = new Map<string, GeneratedName>();
  for (const [key, value] of Object.entries(exported)) {
    const [generated = ''] = splitClasses(value);
    const name = written.has(key) ? key : (spellings.get(withoutConvention(key)) ?? key);
    // A class with no rule of its own is exported, but a minifier may have dropped its selector.
    const isName = declared.has(generated) || (written.has(name) && generated.includes(name));
    if (isName && !names.has(generated)) names.set(generated, { generated, name });
  }
  return [...names.values()];
}

/** Lightning CSS puts the rules of a composed module into the one that composes it, but not its exports. */
export async function namesOfModules(
  files: Iterable<string>,
  config: ResolvedConfig,
): Promise<GeneratedName[]> {
  const names: GeneratedName[] = [];
  for (const file of [...files].filter(isModuleId)) {
    const source = readSource(file);
    const { code, modules = {} } = await preprocess(source, file, config);
    for (const name of namesOfModule(parseCss(code), modules, source))
      names.push({ ...name, file: projectPath(config.root, file) });
  }
  return names;
}

function namesIn(text: string): string[] {
  return [...text.matchAll(CLASS_OR_ID)].map(([, name = '']) => unescapeCss(name));
}
