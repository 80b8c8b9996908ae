import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

// File times can be this coarse. Only once a file is older is its next write sure to change its time.
const COARSEST_CLOCK_MS = 2000;
const knownHashes = new Map<string, { stamp: string; hash: string }>();

export function hashOf(content: string | Buffer): string {
  return createHash('sha1').update(content).digest('base64url');
}

const NAME_PATTERN = /[\\/]\*(\w+)\*$/;

/** A dependency on the file names in a folder that hold `word`. One listing is cheaper than probing each name. */
export function namesWith(word: string, folder: string): string {
  return join(folder, `*${word}*`);
}

/** Changes with a file's content or a folder's listing. Empty where there is nothing. */
export function fingerprintOf(dependency: string): string {
  const word = NAME_PATTERN.exec(dependency)?.[1] ?? '';
  const path = word ? join(dependency, '..') : dependency;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return '';
    const stamp = `${stats.ino} ${stats.size} ${stats.ctimeMs}`;
    const known = knownHashes.get(dependency);
    if (known?.stamp === stamp) return known.hash;
    const names = stats.isDirectory() && readdirSync(path).filter((name) => name.includes(word));
    const hash = hashOf(names ? names.join('/') : readFileSync(path));
    if (Date.now() - stats.ctimeMs > COARSEST_CLOCK_MS) knownHashes.set(dependency, { stamp, hash });
    return hash;
  } catch {
    // A part of the path is a file, or cannot be read.
    return '';
  }
}

export function wasWrittenSince(path: string, time: number): boolean {
  // A `namesWith` dependency has no time of its own: that of its folder also moves with unrelated files.
  if (NAME_PATTERN.test(path)) return false;
  const written = Math.floor(statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? Date.now());
  // A time in the future comes from another machine's clock.
  return written > time && written <= Date.now();
}
