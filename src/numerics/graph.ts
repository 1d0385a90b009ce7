import { type Matrix, tabulate } from './vectors.js';

/** For each index, the indices at which its row is positive. */
function neighboursIn(matrix: Matrix): number[][] {
  return matrix.map((row) => {
    const found: number[] = [];
    row.forEach((cell, index) => cell > 0 && found.push(index));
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

/** The indices that lead to this one through positive cells (column = from, row = to), itself included, in order. */
export function sourcesOf(matrix: Matrix, index: number): number[] {
  const neighbours = neighboursIn(matrix);
  const found = new Set([index]);
  for (const node of found) for (const next of neighbours[node]) found.add(next);
  return [...found].sort((a, b) => a - b);
}

const greatestCommonDivisor = (a: number, b: number): number => (b ? greatestCommonDivisor(b, a % b) : a);

/** The greatest common divisor of the lengths of the cycles in an irreducible matrix. */
export function periodOf(matrix: Matrix): number {
  const neighbours = neighboursIn(matrix);
  const levels = new Map([[0, 0]]);
  let period = 0;
  for (const [node, level] of levels) {
    for (const next of neighbours[node]) {
      const known = levels.get(next);
      if (known === undefined) levels.set(next, level + 1);
      else period = greatestCommonDivisor(period, Math.abs(level + 1 - known));
    }
  }
  return period;
}
