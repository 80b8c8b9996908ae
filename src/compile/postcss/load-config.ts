import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AcceptedPlugin, ProcessOptions } from 'postcss';
import readConfig from 'postcss-load-config';

interface WrittenConfig {
  readonly plugins?: readonly unknown[] | Readonly<Record<string, unknown>>;
  readonly parser?: unknown;
  readonly syntax?: unknown;
  readonly stringifier?: unknown;
}

export interface PostcssConfig {
  readonly plugins: AcceptedPlugin[];
  readonly options: ProcessOptions;
}

/** Gives the config for a stylesheet. */
export type ConfigOf = (file: string) => Promise<PostcssConfig>;

/** Takes every form that postcss-loader, Next.js or Vite takes. */
export async function loadConfig(path: string, root: string): Promise<ConfigOf> {
  let written: WrittenConfig | ((context: object) => WrittenConfig | Promise<WrittenConfig>) | undefined;
  // The library reads each format, but refuses plugins that an array names, so it does not get to see them.
  await readConfig({}, dirname(path), {
    searchPlaces: [basename(path)],
    ignoreEmptySearchPlaces: false,
    transform(result) {
      written = defaultOf(result?.config) as typeof written;
      return { filepath: path, config: {} };
    },
  });

  const load = (name: string): Promise<unknown> => importFrom([path, join(root, 'package.json')], name);
  const prepare = async ({ plugins = [], ...rest }: WrittenConfig = {}): Promise<PostcssConfig> => {
    const options: Record<string, unknown> = {};
    for (const key of ['parser', 'syntax', 'stringifier'] as const)
      options[key] = typeof rest[key] === 'string' ? await load(rest[key]) : rest[key];
    const made: unknown[] = [];
    for (const [plugin, settings] of entriesOf(plugins)) {
      if (!plugin || settings === false) continue;
      const create = typeof plugin === 'string' ? await load(plugin) : defaultOf(plugin);
      const hasSettings = Object.keys(settings ?? {}).length > 0;
      made.push(hasSettings ? (create as (settings: unknown) => unknown)(settings) : create);
    }
    return { plugins: made as AcceptedPlugin[], options };
  };

  const config = written;
  if (typeof config !== 'function') {
    const prepared = await prepare(config ?? undefined);
    return () => Promise.resolve(prepared);
  }
  const mode = process.env.NODE_ENV;
  return async (file) => prepare(await config({ file, mode, env: mode, cwd: root, options: {} }));
}

/** An array may hold plugins, names, `[name, settings]` and `{ name: settings }`. */
function entriesOf(plugins: NonNullable<WrittenConfig['plugins']>): (readonly unknown[])[] {
  if (!Array.isArray(plugins)) return Object.entries(plugins);
  return plugins.flatMap((plugin: unknown) => {
    if (Array.isArray(plugin)) return [plugin];
    const isTable =
      typeof plugin === 'object' &&
      plugin !== null &&
      !['postcssPlugin', 'postcss', 'plugins', 'default'].some((key) => key in plugin);
    return isTable ? Object.entries(plugin) : [[plugin]];
  });
}

async function importFrom(parents: readonly string[], name: string): Promise<unknown> {
  for (const parent of parents) {
    let path: string;
    try {
      path = createRequire(parent).resolve(name);
    } catch {
      continue;
    }
    return defaultOf(defaultOf(await import(pathToFileURL(path).href)));
  }
  throw new Error(`Cannot find "${name}". Install it, or set the postcss option to false.`);
}

function defaultOf(exported: unknown): unknown {
  return (exported as { default?: unknown } | undefined)?.default ?? exported;
}
