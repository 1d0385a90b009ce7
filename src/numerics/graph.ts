import { type Matrix, tabulate } from './vectors.js';

/** For each index, the indices at which its row is positive. */
function neighboursIn(matrix: Matrix): number[][] {
  return matrix.map((row) => {
    const found: number[] = [];
    for (let index = 0; index < row.length; index++) if (row[index] > 0) found.push(index);
    return found;
  });
}

/** The groups of indices that all lead to one another through positive cells (Tarjan's algorithm). */
export function strongBlocks(matrix: Matrix): number[][] {
  const neighbours = neighboursIn(matrix);
  const lowest = tabulate(matrix.length, () => -1);
  const stack: number[] = [];
  const blocks: number[][] = [];
  const visit = (node: number): void => {
    const depth = (lowest[node] = stack.push(node) - 1);
    for (const next of neighbours[node]) {
      if (lowest[next] < 0) visit(next);
      lowest[node] = Math.min(lowest[node], lowest[next]);
    }
    if (lowest[node] < depth) return;
    const block = stack.splice(depth).sort((a, b) => a - b);
    for (const member of block) lowest[member] = Infinity;
    blocks.push(block);
  };
  for (let node = 0; node < matrix.length; node++) if (lowest[node] < 0) visit(node);
  return blocks;
}

/** The indices that lead to any of these through positive cells (column = from, row = to), themselves included, in order. */
export function sourcesOf(matrix: Matrix, ...indices: number[]): number[] {
  const neighbours = neighboursIn(matrix);
  const found = new Set(indices);
  for (const node of found) for (const next of neighbours[node]) found.add(next);
  return [...found].sort((a, b) => a - b);
}

/** For each index of an irreducible matrix, the fewest steps in which it leads to the first. */
export function stepsToFirst(matrix: Matrix): Map<number, number> {
  const neighbours = neighboursIn(matrix);
  const steps = new Map([[0, 0]]);
  for (const [node, count] of steps)
    for (const next of neighbours[node]) if (!steps.has(next)) steps.set(next, count + 1);
  return steps;
}

const greatestCommonDivisor = (a: number, b: number): number => (b ? greatestCommonDivisor(b, a % b) : a);

/** The greatest common divisor of the lengths of the cycles in an irreducible matrix. */
export function periodOf(matrix: Matrix): number {
  const steps = stepsToFirst(matrix);
  let period = 0;
  neighboursIn(matrix).forEach((neighbours, node) => {
    for (const next of neighbours)
      period = greatestCommonDivisor(period, (steps.get(node) ?? 0) + 1 - (steps.get(next) ?? 0));
  });
  return period;
}
