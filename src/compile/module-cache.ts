import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Dependencies } from './compiled.js';
import { fingerprintOf, hashOf, wasWrittenSince } from './fingerprint.js';

/** What is known of the JavaScript module of a stylesheet. */
export interface CachedModule {
  /** A hash of the code. */
  readonly key: string;
  readonly warnings: readonly string[];
  /** Only when the module has just been built. The runner keeps the code, under the key. */
  readonly code?: string;
}

interface Entry extends CachedModule {
  readonly inputs: string;
  readonly dependencies: readonly (readonly [file: string, fingerprint: string])[];
}

/**
 * A runner asks for a cache key before anything is compiled, but only compiling tells which partials a sheet
 * reads. So each key is kept with its dependencies, and is used for as long as none of them has changed.
 */
export class ModuleCache {
  private readonly entries = new Map<string, Entry>();

  /** With no folder, keys last as long as the process. */
  constructor(private readonly folder: string | undefined) {}

  /** `inputs` is all that the result depends on, beside the files that `build` reports. */
  get(name: string, inputs: string, build: (dependencies: Dependencies) => CachedModule): CachedModule {
    const path = this.folder && join(this.folder, `${hashOf(name)}.json`);
    const inputsHash = hashOf(inputs);
    const isFresh = (entry: Entry | undefined): entry is Entry =>
      entry?.inputs === inputsHash &&
      entry.dependencies.every(([file, fingerprint]) => fingerprintOf(file) === fingerprint);

    const remembered = this.entries.get(name);
    if (isFresh(remembered)) return remembered;
    const stored = path && existsSync(path) ? read(path) : undefined;
    if (isFresh(stored)) {
      this.entries.set(name, stored);
      return stored;
    }

    const start = Date.now();
    const files: Dependencies = new Set();
    const { key, code, warnings } = build(files);
    const dependencies = [...files].map((file) => [file, fingerprintOf(file)] as const);
    const entry: Entry = { key, warnings, inputs: inputsHash, dependencies };
    // A file that was saved during the build may have been read before that.
    if (!dependencies.some(([file, fingerprint]) => fingerprint && wasWrittenSince(file, start))) {
      this.entries.set(name, entry);
      if (path) write(path, entry);
    }
    return { ...entry, code };
  }
}

function read(path: string): Entry | undefined {
  try {
    return JSON.parse(readFileSync(path, 'utf8')) as Entry;
  } catch {
    return undefined;
  }
}

function write(path: string, entry: Entry): void {
  // Workers share the folder, and a rename never shows half a file.
  const draft = `${path}.${process.pid}`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, JSON.stringify(entry));
    renameSync(draft, path);
  } catch {
    // A cache that cannot be written costs time, nothing else.
  }
}
