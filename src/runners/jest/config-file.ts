import { isAbsolute, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const JEST_ITSELF = /[\\/]jest-(?:util|config)[\\/]/;
const NOT_THE_PROJECT = /[\\/](?:node_modules[\\/]|\.pnp\.)/;

/**
 * The config file that is being loaded. Presets and projects are named relative to it, and Jest tells a config
 * nothing, so it is read off the stack: the outermost of the project's files, as it may call through a shared helper.
 */
export function findConfigFile(): string {
  // oxlint-disable-next-line typescript/unbound-method -- it is only put back
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  let files: string[];
  try {
    Object.assign(Error, { prepareStackTrace: (_: Error, sites: unknown) => sites, stackTraceLimit: 200 });
    Error.captureStackTrace(holder, findConfigFile);
    files = (holder.stack ?? []).slice(1).map((site) => site.getFileName() ?? '');
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
  const end = files.findIndex((file) => JEST_ITSELF.test(file));
  const outermost = files
    .slice(0, end < 0 ? undefined : end)
    .map((file) => (file.startsWith('file:') ? fileURLToPath(file) : file))
    .findLast((file) => isAbsolute(file) && !NOT_THE_PROJECT.test(file));
  return outermost ?? join(process.cwd(), 'jest.config.js');
}
