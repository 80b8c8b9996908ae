export type TransformEntry = string | readonly [path: string, options?: object];

/** The settings that stylesnap reads or changes. Jest's own types are out of reach, as it is no dependency. */
export interface JestConfig {
  readonly rootDir?: string;
  readonly preset?: string | null;
  readonly projects?: readonly (string | JestConfig)[];
  readonly globals?: object;
  readonly resolver?: string | null;
  readonly dependencyExtractor?: string;
  readonly transform?: Readonly<Record<string, TransformEntry>>;
  readonly moduleNameMapper?: Readonly<Record<string, string | readonly string[]>>;
  readonly moduleFileExtensions?: readonly string[];
  readonly setupFiles?: readonly string[];
  readonly setupFilesAfterEnv?: readonly string[];
  readonly transformIgnorePatterns?: readonly string[];
  readonly coveragePathIgnorePatterns?: readonly string[];
  readonly testPathIgnorePatterns?: readonly string[];
  readonly modulePathIgnorePatterns?: readonly string[];
  readonly unmockedModulePathPatterns?: readonly string[];
}

export function checkConfig(config: unknown): JestConfig {
  if (typeof config === 'object' && config !== null && !Array.isArray(config)) return config;
  const hint =
    typeof config === 'function'
      ? ' With next/jest, call it first: withStylesnap(createJestConfig(config)).'
      : ' With no config of your own, pass {}.';
  throw new TypeError(
    `withStylesnap takes a Jest config: an object, a promise of one, or a function that returns one.${hint}`,
  );
}
