import { fileURLToPath } from 'node:url';
import { originalPositionFor, type SourceMapInput, TraceMap } from '@jridgewell/trace-mapping';
import type { Place } from './stylesheet-error.js';

/** From a line and a column of some CSS, both counted from 1, to where it was written. */
export type Tracer = (line: number, column: number) => Place | undefined;

/** CSS at some step of the pipeline, with the way back from its positions to the source files. */
export interface TracedCss {
  readonly css: string;
  readonly trace: Tracer;
}

export function untraced(css: string, file: string): TracedCss {
  return { css, trace: (line, column) => ({ file, line, column }) };
}

/** Reads a source map. Where its sources were compiled too, `follow` maps a place in them back to the original. */
export function tracerOf(
  map: unknown,
  follow: (place: Required<Omit<Place, 'source'>>) => Place | undefined = (place) => place,
): Tracer {
  const traceMap = new TraceMap(map as SourceMapInput);
  return (line, column) => {
    const found = originalPositionFor(traceMap, { line, column: column - 1 });
    if (found.source === null) return undefined;
    const file = found.source.startsWith('file:') ? fileURLToPath(found.source) : found.source;
    return follow({ file, line: found.line, column: found.column + 1 });
  };
}

/** Corrects the lines of a file that had `prefix` put before it. */
export function withoutPrefix<Found extends Place>(place: Found, file: string, prefix: string): Found {
  if (place.file !== file || place.line === undefined) return place;
  return { ...place, line: Math.max(1, place.line - (prefix.split('\n').length - 1)) };
}
