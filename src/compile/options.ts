import { checkKeys } from '../engine/input/check-keys.js';
import type { Injection } from '../engine/sheets/record.js';

/** The options of every runner's hook. */
export interface HookOptions {
  /** `loose` turns Stylable's errors into warnings. Default: `strict`. */
  diagnostics?: 'strict' | 'loose';
  /** The path of the Stylable config, or false for none. Default: the nearest `stylable.config.js`. */
  stylableConfig?: string | false;
  /** What a simulated DOM's `getComputedStyle` sees of a sheet. Default: `auto`, which is all of it. */
  inject?: Injection;
}

export interface ModuleOptions {
  /** A regular expression for the files that are CSS Modules, or true for all. Default: `.module.*` files. */
  auto?: boolean | string;
  localsConvention?: 'asIs' | 'camelCase' | 'camelCaseOnly' | 'dashes' | 'dashesOnly';
  /** Exports each class with its source name after it, for tests that look for `.title`. Rules stay scoped. */
  keepNames?: boolean;
}

export interface ViteOptions extends HookOptions {
  modules?: Pick<ModuleOptions, 'keepNames'>;
}

/** The options of the hooks that compile by themselves. Vite has its own settings for these. */
export interface CompileOptions extends HookOptions {
  /** From the start of an import to a path: `{ '@': './src' }`. */
  alias?: Readonly<Record<string, string>>;
  loadPaths?: readonly string[];
  modules?: ModuleOptions;
  /** The path of the PostCSS config, or false for none. Default: the project's own. */
  postcss?: string | false;
  /** Passed to the compiler. `additionalData` is put before each stylesheet. */
  sass?: { additionalData?: string; [option: string]: unknown };
  less?: { additionalData?: string; [option: string]: unknown };
}

/** The user's options, with what the runner's config says of where imports lead. */
export interface Project extends CompileOptions {
  readonly root: string;
  /** The folders that hold packages. Default: `node_modules`. */
  readonly moduleDirectories?: readonly string[];
  /** Further aliases from the runner: a regular expression and its replacements. */
  readonly mappers?: readonly (readonly [pattern: string, replacements: string | readonly string[]])[];
  /** Vite's aliases, which replace only the part of a request that they match. */
  readonly rewrites?: readonly {
    readonly pattern: string;
    readonly flags: string;
    readonly replacement: string;
  }[];
}

const HOOK_OPTIONS = ['diagnostics', 'stylableConfig', 'inject', 'modules'];
const COMPILE_OPTIONS = [...HOOK_OPTIONS, 'alias', 'loadPaths', 'postcss', 'sass', 'less'];

export function checkViteOptions(options: ViteOptions, owner: string): void {
  checkKeys(options, HOOK_OPTIONS, owner);
  checkKeys(options.modules ?? {}, ['keepNames'], `${owner}'s modules`);
  checkSharedOptions(options, owner);
}

function checkSharedOptions(options: ViteOptions, owner: string): void {
  if (!['undefined', 'boolean'].includes(typeof options.modules?.keepNames))
    throw new TypeError(`${owner}: modules.keepNames must be true or false.`);
  checkChoice(owner, 'diagnostics', options.diagnostics, ['strict', 'loose']);
  checkChoice(owner, 'inject', options.inject, ['auto', 'all', 'visibility', 'none']);
  checkPath(owner, 'stylableConfig', options.stylableConfig);
}

export function checkCompileOptions(options: CompileOptions, owner: string): void {
  checkKeys(options, COMPILE_OPTIONS, owner);
  const { modules = {}, loadPaths = [], alias = {} } = options;
  checkKeys(modules, ['auto', 'localsConvention', 'keepNames'], `${owner}'s modules`);
  checkSharedOptions(options, owner);
  checkChoice(owner, 'localsConvention', modules.localsConvention, [
    'asIs',
    'camelCase',
    'camelCaseOnly',
    'dashes',
    'dashesOnly',
  ]);
  // Jest sends options to its workers as JSON, which would lose a RegExp.
  if (!['undefined', 'boolean', 'string'].includes(typeof modules.auto))
    throw new TypeError(`${owner}: modules.auto must be a boolean, or a regular expression as a string.`);
  checkPath(owner, 'postcss', options.postcss);
  if (!Array.isArray(loadPaths)) throw new TypeError(`${owner}: loadPaths must be an array of folders.`);
  if (Object.values(alias).some((path) => typeof path !== 'string')) {
    throw new TypeError(`${owner}: alias must map names to paths, as in { '@': './src' }.`);
  }
}

function checkChoice(
  owner: string,
  name: string,
  value: string | undefined,
  choices: readonly string[],
): void {
  if (value === undefined || choices.includes(value)) return;
  throw new TypeError(
    `${owner}: ${name} must be one of ${choices.join(', ')}, not ${JSON.stringify(value)}.`,
  );
}

function checkPath(owner: string, name: string, value: unknown): void {
  if (value === undefined || value === false || typeof value === 'string') return;
  throw new TypeError(`${owner}: ${name} must be the path of a config file, or false.`);
}
