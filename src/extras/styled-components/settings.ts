export interface StyledComponentsSerializerOptions {
  /** False prints the markup alone, with the same placeholders. */
  addStyles?: boolean;
  classNameFormatter?: (index: number) => string;
  /** False leaves snapshots to the runner, as the Vitest and Rstest forks do. */
  enabled?: boolean;
}

interface Settings {
  serializer: StyledComponentsSerializerOptions;
  namespace?: string;
  cachesCss: boolean;
}

// Global, as a setup file and a test may load the CommonJS and the ESM copy of this entry.
const SETTINGS: unique symbol = Symbol.for('stylesnap.dialect.settings');
const globals = globalThis as { [SETTINGS]?: Settings };
globals[SETTINGS] ??= { serializer: { addStyles: true }, cachesCss: true };

export const settings: Settings = globals[SETTINGS];

/** Each call starts from the defaults. */
export function setStyleSheetSerializerOptions(options: StyledComponentsSerializerOptions = {}): void {
  const formatter: unknown = options?.classNameFormatter;
  if (formatter !== undefined && typeof formatter !== 'function') {
    throw new TypeError('`classNameFormatter` must be a function, such as (index) => `c${index}`.');
  }
  settings.serializer = { addStyles: true, ...options };
}

/** Sets the namespace of every later `toHaveStyleRule` that names none. */
export function setStyleRuleOptions(options: { namespace?: string } = {}): void {
  settings.namespace = options.namespace;
}

/** Parses each rule once. This is the default, as a rule is remembered by its text and cannot go stale. */
export function enableCSSCache(): void {
  settings.cachesCss = true;
}

/** Parses the sheet anew for every assertion and snapshot. */
export function disableCSSCache(): void {
  settings.cachesCss = false;
}
