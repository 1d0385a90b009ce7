export type Vector = readonly number[];

/** A list of rows. */
export type Matrix = readonly Vector[];

/** The list f(0), f(1), …, f(length − 1). */
export function tabulate<T>(length: number, f: (index: number) => T): T[] {
  const values: T[] = [];
  for (let index = 0; index < length; index++) values.push(f(index));
  return values;
}

/** The ends of `intervals` equal steps. */
export function evenly(from: number, to: number, intervals: number): number[] {
  return tabulate(intervals + 1, (index) => from + ((to - from) * index) / intervals);
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** Adds a multiple of `source` to `target`, in place, from one index up to another. */
export function addMultiple(
  target: Float64Array,
  factor: number,
  source: Float64Array,
  from: number,
  to: number,
): void {
  if (factor) for (let i = from; i < to; i++) target[i] += factor * source[i];
}

export function scaled(values: Vector, factor: number): number[] {
  return values.map((value) => value * factor);
}

/** Each value as a share of the total. Zeros stay zeros. */
export function sharesOf(values: Vector): number[] {
  const total = sum(values) || 1;
  return values.map((value) => value / total);
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

export function transpose<T>(matrix: readonly (readonly T[])[]): T[][] {
  return matrix[0].map((_, j) => {
    const column = Array<T>(matrix.length);
    for (let i = 0; i < matrix.length; i++) column[i] = matrix[i][j];
    return column;
  });
}

export function mapCells(matrix: Matrix, f: (cell: number, row: number, column: number) => number): number[][] {
  return matrix.map((cells, row) => {
    const mapped = cells.slice();
    for (let column = 0; column < mapped.length; column++) mapped[column] = f(mapped[column], row, column);
    return mapped;
  });
}

/** The rows and columns with these indices. */
export function submatrix(matrix: Matrix, indices: Vector): number[][] {
  return indices.map((row) => indices.map((column) => matrix[row][column]));
}
