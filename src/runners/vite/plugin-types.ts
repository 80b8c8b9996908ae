/** The parts of Vite's plugin API that are used. Vite's own types differ between the versions that Vitest runs on. */
export interface TransformContext {
  addWatchFile(file: string): void;
  getCombinedSourcemap(): unknown;
}

export interface ModulesConfig {
  generateScopedName?: string | ((name: string, id: string, css: string) => string);
  getJSON?(this: void, file: string, exported: Record<string, string>, output: string): void;
  Loader?: unknown;
}

export interface VitestConfig {
  readonly related?: string[];
  readonly coverage?: { readonly include?: readonly string[]; readonly exclude: string[] };
}

export interface TestCss {
  readonly exclude?: RegExp | readonly RegExp[];
  readonly modules?: { readonly classNameStrategy?: string };
}

export interface ResolvedConfig {
  readonly test?: { readonly css?: boolean | TestCss };
  readonly root: string;
  readonly css: { modules?: ModulesConfig | false; devSourcemap?: boolean; readonly transformer?: string };
  readonly server: { readonly fs: { readonly allow: string[] } };
  readonly resolve: {
    readonly alias: readonly { readonly find: string | RegExp; readonly replacement: string }[];
  };
}

/** All that a config needs to know of a plugin. */
export interface Plugin {
  readonly name: string;
}
