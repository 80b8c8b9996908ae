/** Marks each copy of our serializer. */
export const OURS: unique symbol = Symbol.for('stylesnap.serializer');

export interface Plugin {
  readonly [OURS]?: true;
  test(value: unknown): boolean;
}

/** The serializers in a config of pretty-format, in the order that they are asked. */
export function pluginsIn(config: object): readonly Plugin[] {
  return (config as { plugins?: readonly Plugin[] }).plugins ?? [];
}

export function pluginsOfOthers(config: object): Plugin[] {
  return pluginsIn(config).filter((plugin) => !plugin[OURS]);
}

export function askingFirst<Config extends object>(chosen: Plugin, config: Config): Config {
  return { ...config, plugins: [chosen, ...pluginsIn(config).filter((plugin) => plugin !== chosen)] };
}
