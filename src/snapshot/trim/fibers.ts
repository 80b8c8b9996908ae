/** The fields of React's fibers that we read. They are the same in React 16 to 19. */
export interface Fiber {
  readonly tag: number;
  readonly type: unknown;
  readonly elementType: unknown;
  readonly memoizedProps: Record<string, unknown> | null;
  readonly stateNode: { readonly current?: Fiber; readonly containerInfo?: object } | null;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
}

/** One thing that React put into a host: an element, some text, or all that a component to be collapsed rendered. */
export interface Slot {
  readonly component?: Fiber;
  readonly hosts: readonly object[];
}

const ROOT = 3;
const PORTAL = 4;
/** The fiber tags of an element and of text, then React 19's for hoisted elements and for `html`, `head` and `body`. */
const HOSTS = new Set([5, 6, 26, 27]);

/** The fiber that React left on a DOM node. It may be from an earlier render. */
export function fiberOn(node: object): Fiber | undefined {
  const key = Object.keys(node).find((name) => /^__react(?:Fiber|InternalInstance|Container)\$/.test(name));
  return (key && (node as Record<string, Fiber | null>)[key]) || undefined;
}

/** Says what React rendered into each host, which is a DOM node or an instance of the test renderer. */
export class HostIndex {
  private readonly roots = new Set<Fiber>();
  /** For each host, the fibers that render into it: its own, and any root or portal that has it as its container. */
  private readonly fillers = new Map<object, Fiber[]>();

  constructor(private readonly isChosen: (fiber: Fiber) => boolean) {}

  /** Reads the committed tree that a fiber belongs to, and returns its container. */
  add(fiber: Fiber): object | undefined {
    let top = fiber;
    while (top.return) top = top.return;
    const root = top.tag === ROOT ? top.stateNode?.current : undefined;
    if (root && !this.roots.has(root)) {
      this.roots.add(root);
      for (const each of [root, ...descendants(root)]) {
        const host = each.tag === ROOT || each.tag === PORTAL ? each.stateNode?.containerInfo : hostOf(each);
        if (host) this.fillers.set(host, [...(this.fillers.get(host) ?? []), each]);
      }
    }
    return root?.stateNode?.containerInfo;
  }

  has(host: object): boolean {
    return this.fillers.has(host);
  }

  slotsIn(host: object): Slot[] {
    return (this.fillers.get(host) ?? [])
      .flatMap((filler) => descendants(filler, (fiber) => isBoundary(fiber) || this.isChosen(fiber)))
      .flatMap((fiber): Slot[] => {
        const own = hostOf(fiber);
        if (own) return [{ hosts: [own] }];
        return this.isChosen(fiber) ? [{ component: fiber, hosts: topHostsOf(fiber) }] : [];
      });
  }
}

/** What a component rendered elsewhere in the page. */
export function portalHostsOf(component: Fiber): object[] {
  return descendants(component).flatMap((fiber) => (fiber.tag === PORTAL ? topHostsOf(fiber) : []));
}

function topHostsOf(fiber: Fiber): object[] {
  return descendants(fiber, isBoundary).flatMap((each) => hostOf(each) ?? []);
}

function hostOf({ tag, stateNode }: Fiber): object | undefined {
  return (HOSTS.has(tag) && stateNode) || undefined;
}

function isBoundary({ tag }: Fiber): boolean {
  return HOSTS.has(tag) || tag === PORTAL;
}

/** In tree order, without going into the fibers that `stopsAt` picks. */
function descendants(parent: Fiber, stopsAt?: (fiber: Fiber) => boolean): Fiber[] {
  const found: Fiber[] = [];
  const waiting = parent.child ? [parent.child] : [];
  for (let fiber = waiting.pop(); fiber; fiber = waiting.pop()) {
    found.push(fiber);
    if (fiber.sibling) waiting.push(fiber.sibling);
    if (fiber.child && !stopsAt?.(fiber)) waiting.push(fiber.child);
  }
  return found;
}
