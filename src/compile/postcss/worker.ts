// PostCSS configs and plugins may be asynchronous, and Jest's transform cannot wait, so they run in this thread.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import postcss, { type Message } from 'postcss';
import { runAsWorker } from 'synckit';
import { projectFilesOf } from '../user-module.js';
import { type ConfigOf, loadConfig } from './load-config.js';

export interface PostcssJob {
  readonly css: string;
  readonly file: string;
  readonly config: string;
  readonly root: string;
}

export type PostcssOutcome =
  | {
      readonly css: string;
      readonly map: string;
      readonly dependencies: string[];
      /** The project's modules that the config loaded. */
      readonly scripts: string[];
    }
  | { readonly reason: string; readonly file?: string; readonly line?: number; readonly column?: number };

const loaded = new Map<string, Promise<ConfigOf>>();

async function run({ css, file, config, root }: PostcssJob): Promise<PostcssOutcome> {
  try {
    const loading = loaded.get(config) ?? loadConfig(config, root);
    loaded.set(config, loading);
    const { plugins, options } = await (await loading)(file);
    const map = { inline: false, annotation: false, absolute: true, prev: false, sourcesContent: false };
    const result = await postcss(plugins).process(css, { ...options, from: file, to: file, map });
    return {
      css: result.css,
      map: result.map.toString(),
      dependencies: result.messages.flatMap(filesOf),
      scripts: [...projectFilesOf(config)],
    };
  } catch (error) {
    const { message, reason = message, file: faulty, line, column } = error as Error & Record<string, never>;
    return { reason, file: faulty, line, column };
  }
}

/** A folder counts by its listing and its files, as a plugin such as Tailwind reads them all. */
function filesOf({ type, file, dir }: Message): string[] {
  if (type === 'dependency') return [String(file)];
  if (type !== 'dir-dependency') return [];
  const walk = (folder: string): string[] => [
    folder,
    ...readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
      .flatMap((entry) => (entry.isDirectory() ? walk(join(folder, entry.name)) : join(folder, entry.name))),
  ];
  return existsSync(dir) ? walk(String(dir)) : [String(dir)];
}

runAsWorker(run);
