// https://drafts.csswg.org/css-transforms-2/#mathematical-description
import { printDimension } from './units.js';
import { argumentsOf, componentsOf, dimensionOf } from './value.js';

/** Sixteen numbers, column by column, as `matrix3d()` lists them. */
type Matrix = readonly number[];

const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const IN_PLANE = [0, 1, 4, 5, 12, 13];

/** A transform in pixels and degrees as one `matrix()`. Undefined where it needs the element's size, or a font. */
export function toMatrix(transform: string): string | undefined {
  let product = IDENTITY;
  for (const step of componentsOf(transform)) {
    if (step.type !== 'function') return undefined;
    const name = step.value.toLowerCase();
    const numbers = argumentsOf(step)
      .filter(({ type }) => type !== 'div')
      .map((argument) => {
        const { number = Number.NaN, unit = '' } = dimensionOf(argument) ?? {};
        if (unit === '%' && name.startsWith('scale')) return number / 100;
        return number === 0 || /^(?:px|deg)?$/.test(unit) ? number : Number.NaN;
      });
    const matrix = matrixOf(name, numbers);
    if (!matrix || matrix.some(Number.isNaN)) return undefined;
    product = multiply(product, matrix);
  }
  const cells = product.map((number) => (Math.abs(number) < 1e-9 ? 0 : number));
  const isFlat = cells.every((number, at) => IN_PLANE.includes(at) || number === IDENTITY[at]);
  const printed = cells
    .filter((_, at) => !isFlat || IN_PLANE.includes(at))
    .map((number) => printDimension({ number, unit: '' }));
  return `${isFlat ? 'matrix' : 'matrix3d'}(${printed.join(', ')})`;
}

function matrixOf(name: string, numbers: readonly number[]): Matrix | undefined {
  const [, kind, axis] = /^(translate|scale|rotate|skew)([xyz])$/.exec(name) ?? [];
  const [first = 0, second, third, fourth = 0] = numbers;
  const along = (rest: number): number[] => ['x', 'y', 'z'].map((each) => (each === axis ? first : rest));
  if (kind === 'rotate')
    return rotation(
      ['x', 'y', 'z'].map((each) => Number(each === axis)),
      first,
    );
  if (kind) return matrixOf(kind, along(kind === 'scale' ? 1 : 0));
  switch (name.replace(/(?<=translate|scale)3d$/, '')) {
    case 'matrix':
      return withCells(Object.fromEntries(IN_PLANE.map((at, index) => [at, numbers[index] ?? 0])));
    case 'matrix3d':
      return numbers;
    case 'translate':
      return withCells({ 12: first, 13: second ?? 0, 14: third ?? 0 });
    case 'scale':
      return withCells({ 0: first, 5: second ?? first, 10: third ?? 1 });
    case 'skew':
      return withCells({ 4: Math.tan(radians(first)), 1: Math.tan(radians(second ?? 0)) });
    case 'perspective':
      return withCells({ 11: -1 / Math.max(1, first) });
    case 'rotate':
      return rotation([0, 0, 1], first);
    case 'rotate3d':
      return rotation(numbers.slice(0, 3), fourth);
    default:
      return undefined;
  }
}

function rotation(axis: readonly number[], degrees: number): Matrix {
  const length = Math.hypot(...axis);
  if (length === 0) return IDENTITY;
  const [x = 0, y = 0, z = 0] = axis.map((part) => part / length);
  const [sin, cos] = [Math.sin(radians(degrees)), Math.cos(radians(degrees))];
  const rest = 1 - cos;
  return [
    [cos + x * x * rest, x * y * rest + z * sin, x * z * rest - y * sin, 0],
    [x * y * rest - z * sin, cos + y * y * rest, y * z * rest + x * sin, 0],
    [x * z * rest + y * sin, y * z * rest - x * sin, x === 0 && y === 0 ? 1 : cos + z * z * rest, 0],
    [0, 0, 0, 1],
  ].flat();
}

function multiply(left: Matrix, right: Matrix): Matrix {
  return IDENTITY.map((_, at) =>
    [0, 1, 2, 3].reduce(
      (sum, step) => sum + (left[step * 4 + (at % 4)] ?? 0) * (right[at - (at % 4) + step] ?? 0),
      0,
    ),
  );
}

function withCells(cells: Readonly<Record<number, number>>): Matrix {
  return IDENTITY.map((number, at) => cells[at] ?? number);
}

function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}
