import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { compileFunction } from 'node:vm';
import { cleanSource } from '../../compile/source-text.js';
import { printArgument } from '../../matchers/print-argument.js';

/** The files of one `testStylesheets` call. */
export class MemoryFiles {
  private readonly texts = new Map<string, string>();
  private readonly modules = new Map<string, { exports: unknown }>();

  constructor(sources: Readonly<Record<string, string>>) {
    for (const [path, text] of Object.entries(sources)) {
      if (typeof text !== 'string')
        throw new TypeError(`testStylesheets needs the text of ${path}, not ${printArgument(text)}.`);
      if (!path.startsWith('/') || path !== posix.normalize(path))
        throw new TypeError(
          `testStylesheets needs absolute paths: write '${posix.resolve('/', path)}' for '${path}'.`,
        );
      if (/\.(?:s[ac]ss|less)$/.test(path)) {
        throw new TypeError(
          `testStylesheets compiles Stylable and CSS Modules, not ${path}. Import the file and use assertCss.`,
        );
      }
      this.texts.set(path, cleanSource(text));
    }
  }

  get paths(): string[] {
    return [...this.texts.keys()];
  }

  read(path: string): string {
    const text = this.texts.get(keyOf(path));
    if (text === undefined)
      throw Object.assign(new Error(`There is no file ${path} among the sources.`), { code: 'ENOENT' });
    return text;
  }

  /** As much of `fs` and `path` as the resolvers of Stylable 5 and 6 call. */
  fileSystem(): object {
    return {
      ...posix,
      readFileSync: (path: string) => this.read(path),
      realpathSync: keyOf,
      readlinkSync: (path: string) => {
        throw new Error(`${path} is not a link.`);
      },
      statSync: (path: string) => ({
        isFile: () => this.texts.has(keyOf(path)),
        isDirectory: () => this.paths.some((each) => each.startsWith(posix.join(keyOf(path), '/'))),
      }),
    };
  }

  /** Runs a CommonJS mixin or formatter. It may require the other files, and the project's packages. */
  require(path: string, resolve: (folder: string, request: string) => string): unknown {
    const known = this.modules.get(path);
    if (known) return known.exports;
    if (path.endsWith('.json')) return JSON.parse(this.read(path));
    const module = { exports: {} };
    this.modules.set(path, module);
    const load = (request: string): unknown => {
      const isInMemory =
        /^[./]/.test(request) || this.paths.some((each) => each.includes(`/node_modules/${request}/`));
      return isInMemory
        ? this.require(resolve(posix.dirname(path), request), resolve)
        : createRequire(join(process.cwd(), 'package.json'))(request);
    };
    try {
      compileFunction(this.read(path), ['module', 'exports', 'require'], { filename: path })(
        module,
        module.exports,
        load,
      );
    } catch (error) {
      this.modules.delete(path);
      throw error;
    }
    return module.exports;
  }
}

/** Stylable joins some paths in the platform's own way. */
function keyOf(path: string): string {
  return path.replace(/^[a-z]:/i, '').replaceAll('\\', '/');
}
