import { runningTestPath } from '../../engine/input/test-path.js';

export interface Mounted {
  /** What a snapshot of it takes. */
  output(): unknown;
  unmount(): void;
}

/** Mounts React elements with one of the project's own packages. */
export interface Renderer {
  act(this: void, work: () => void): unknown;
  mount(element: unknown): Mounted;
}

interface TestRendererPackage extends Pick<Renderer, 'act'> {
  create(this: void, element: unknown, options: object): { toJSON(): unknown; unmount(): void };
}

interface DomPackage {
  createRoot(this: void, container: Element): { render(element: unknown): void; unmount(): void };
}

export function findTestRenderer(): Renderer | undefined {
  const library = loadAsTest('react-test-renderer') as TestRendererPackage | undefined;
  if (!library) return undefined;
  return {
    act: library.act,
    mount(element) {
      const renderer = library.create(element, { unstable_isConcurrent: true });
      return {
        output() {
          const json = renderer.toJSON();
          return typeof json === 'object' && json !== null ? renderer : json;
        },
        unmount: () => renderer.unmount(),
      };
    },
  };
}

export function findDomRenderer(): Renderer | undefined {
  const library = globalThis.document && (loadAsTest('react-dom/client') as DomPackage | undefined);
  if (!library) return undefined;
  // React has had its own `act` since 18.3.
  const act =
    (loadAsTest('react') as Partial<Renderer>).act ?? (loadAsTest('react-dom/test-utils') as Renderer).act;
  return {
    act,
    mount(element) {
      const container = document.body.appendChild(document.createElement('div'));
      const root = library.createRoot(container);
      root.render(element);
      return {
        output: () => (container.childNodes.length > 1 ? [...container.childNodes] : container.firstChild),
        unmount() {
          root.unmount();
          container.remove();
        },
      };
    },
  };
}

/** Loads a package as the running test file would, so that both have the same React. */
function loadAsTest(name: string): unknown {
  const createRequire = nodeModuleApi()?.createRequire;
  if (!createRequire) return undefined;
  const load = createRequire(runningTestPath() ?? `${process.cwd()}/package.json`);
  try {
    load.resolve(name);
  } catch {
    return undefined;
  }
  return load(name);
}

function nodeModuleApi(): typeof import('node:module') | undefined {
  // Jest's own `require` comes first, as only it stays in the test's sandbox. The name is hidden from bundlers.
  const name = ['node', 'module'].join(':');
  try {
    return require(name);
  } catch {
    return globalThis.process?.getBuiltinModule?.('node:module');
  }
}
