export interface Flow {
  readonly writingMode: string;
  readonly direction: string;
}

export const DEFAULT_FLOW: Flow = { writingMode: 'horizontal-tb', direction: 'ltr' };

const SIDE = /^(margin|padding|inset|border|scroll-margin|scroll-padding)-(block|inline)-(start|end)(-\w+)?$/;
const CORNER = /^(border|corner)-(start|end)-(start|end)-(radius|shape)$/;
const SIZE = /^(min-|max-|contain-intrinsic-)?(block|inline)-size$/;
const AXIS = /^(overflow|overscroll-behavior)-(block|inline)$/;
const MAY_BE_LOGICAL = /block|inline|start|end/;

const FLOWS: readonly Flow[] = ['horizontal-tb', 'vertical-rl', 'vertical-lr'].flatMap((writingMode) =>
  ['ltr', 'rtl'].map((direction) => ({ writingMode, direction })),
);
const physicalNames = new Map<string, readonly string[]>();

export function physicalNamesOf(longhand: string): readonly string[] {
  let names = physicalNames.get(longhand);
  if (!names) {
    names = MAY_BE_LOGICAL.test(longhand)
      ? [...new Set(FLOWS.map((flow) => toPhysical(longhand, flow)))]
      : [longhand];
    physicalNames.set(longhand, names);
  }
  return names;
}

export function isLogical(longhand: string): boolean {
  return longhand[0] !== '-' && physicalNamesOf(longhand).length > 1;
}

/** Whether a longhand is a physical one, or maps to it in some writing mode. */
export function mayBecome(longhand: string, physical: string): boolean {
  return longhand === physical || (isLogical(longhand) && physicalNamesOf(longhand).includes(physical));
}

/** https://drafts.csswg.org/css-writing-modes/#logical-to-physical */
export function toPhysical(longhand: string, flow: Flow): string {
  const isAcross = (axis: string): boolean => (axis === 'inline') === (flow.writingMode === 'horizontal-tb');
  return longhand
    .replace(SIDE, (_, family: string, axis: string, edge: string, aspect: string = '') =>
      family === 'inset' ? sideOf(axis, edge, flow) : `${family}-${sideOf(axis, edge, flow)}${aspect}`,
    )
    .replace(CORNER, (_, family: string, block: string, inline: string, aspect: string) => {
      const sides = [sideOf('block', block, flow), sideOf('inline', inline, flow)];
      return `${family}-${(isAcross('inline') ? sides : sides.reverse()).join('-')}-${aspect}`;
    })
    .replace(SIZE, (_, prefix: string = '', axis: string) => prefix + (isAcross(axis) ? 'width' : 'height'))
    .replace(AXIS, (_, family: string, axis: string) => `${family}-${isAcross(axis) ? 'x' : 'y'}`);
}

function sideOf(axis: string, edge: string, { writingMode, direction }: Flow): string {
  const isHorizontal = writingMode === 'horizontal-tb';
  const [near, far] = (axis === 'inline') === isHorizontal ? ['left', 'right'] : ['top', 'bottom'];
  const isReversed =
    axis === 'block'
      ? writingMode.endsWith('-rl')
      : (direction === 'rtl') !== (writingMode === 'sideways-lr');
  return (edge === 'start') !== isReversed ? near : far;
}
