import { AsyncLocalStorage } from 'node:async_hooks';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { cycleFault, missingExportFault } from '../../compile/css-modules.js';
import { revealNames } from '../../compile/prototype-names.js';
import { MOST_ADDED_CHARACTERS } from '../../compile/module-growth.js';
import { readSource } from '../../compile/source-text.js';
import { StylesheetError } from '../../compile/stylesheet-error.js';
import { ownEntry } from '../../engine/input/own-entry.js';
import { guardModule, revealModule } from './guard-module.js';
import { isModuleId, stylesheetFileOf } from './module-id.js';
import { withoutConvention } from './module-names.js';
import type { ResolvedConfig } from './plugin-types.js';
import { type Preprocessed, preprocess } from './preprocess.js';

/** The name of an at-rule that marks where the rules of a composed module belong in a module's CSS. */
export const COMPOSED_MARK = 'stylesnap-composed';

/** The query that makes Vite scope a file of any name. */
export const AS_MODULE = 'lang.module.css';

export interface ComposedModule extends Preprocessed {
  readonly source: string;
}

type Resolve = (request: string, importer: string) => Promise<string | undefined>;

/**
 * A loader for `composes … from` and `@value … from`. That of postcss-modules copies the other file's rules into each
 * module that names it, with no source map. Ours leaves a mark, so that the file becomes one sheet of its own.
 */
export function composedModuleLoader(config: ResolvedConfig, modules: Map<string, ComposedModule>): unknown {
  const importers = new AsyncLocalStorage<readonly string[]>();

  return class {
    private readonly texts: string[] = [];
    private readonly faults: string[] = [];
    private importer = '';

    constructor(
      _root: string,
      _plugins: unknown,
      private readonly find: Resolve,
    ) {}

    get finalSource(): string {
      // An error that is thrown while an export is read would only be logged. This getter runs after all those reads.
      if (this.faults.length > 0) throw StylesheetError.at({ file: this.importer }, this.faults.join('\n'));
      return this.texts.join('\n');
    }

    async fetch(written: string, importerId: string): Promise<object> {
      const request = revealNames(written);
      const index = this.texts.push('') - 1;
      const importer = importerId.replace(/\?.*/, '');
      this.importer = importer;
      const file = resolve(dirname(importer), (await this.find(request, importerId)) ?? request);
      if (!existsSync(file)) throw StylesheetError.at({ file: importer }, `Cannot find "${request}".`);
      const chain = [...(importers.getStore() ?? []), importer];
      if (chain.includes(file))
        throw StylesheetError.at({ file: importer }, cycleFault(chain, file, config.root));

      // `?inline` asks for the text, which must be whole.
      const isInline = !stylesheetFileOf(importerId);
      const query = [isInline && 'inline', !isModuleId(file) && AS_MODULE].filter(Boolean).join('&');
      const source = readSource(file);
      const module = revealModule(
        await importers.run(chain, () =>
          preprocess(guardModule(source, file), query ? `${file}?${query}` : file, config),
        ),
      );
      if (!isInline) modules.set(file, { ...module, source });
      this.texts[index] = isInline ? module.code : `@${COMPOSED_MARK} ${JSON.stringify(file)};`;
      return strictExports(module.modules ?? {}, request, this.faults);
    }
  };
}

/** Finds an export by its source name, whatever the `localsConvention`, and adds a fault for one that is not there. */
function strictExports(
  exported: Readonly<Record<string, string>>,
  request: string,
  faults: string[],
): object {
  return new Proxy(exported, {
    get(_, written: string) {
      const name = revealNames(written);
      const keys = Object.keys(exported);
      const renamed = keys.find((key) => withoutConvention(key) === withoutConvention(name));
      const value = ownEntry(exported, name) ?? ownEntry(exported, renamed ?? name);
      // A promise looks for `then` on its result.
      if (value === undefined && name !== 'then') faults.push(missingExportFault(request, name, keys));
      if ((value?.length ?? 0) <= MOST_ADDED_CHARACTERS) return value;
      faults.push(`"${name}" from "${request}" has grown too long. Shorten the chain that leads here.`);
      return undefined;
    },
  });
}
