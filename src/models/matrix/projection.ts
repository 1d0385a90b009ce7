import { type Matrix, type Vector, dot, scaled, sharesOf, sum, transpose } from '../../numerics/vectors.js';
import { isNonNegative, requireThat } from '../require.js';
import { checkMatrix } from './analysis.js';

/** The population after some steps. Once it has died out, the shares are 0 and the logarithm is −∞. */
export interface Frame {
  step: number;
  shares: number[];
  logTotal: number;
}

/** A matrix kept as its non-zero cells, times e^logScale, that advances a population by `steps`. */
interface Leap {
  steps: number;
  logScale: number;
  matrix: Matrix;
  cells: { to: number; from: number; rate: number }[];
}

function leapOf(matrix: Matrix, steps: number, logScale: number): Leap {
  const cells: Leap['cells'] = [];
  matrix.forEach((row, to) => row.forEach((rate, from) => rate > 0 && cells.push({ to, from, rate })));
  return { steps, logScale, matrix, cells };
}

function doubled({ matrix, steps, logScale }: Leap): Leap {
  const columns = transpose(matrix);
  const square = matrix.map((row) => columns.map((column) => dot(row, column)));
  const size = sum(square.map(sum)) || 1;
  const reduced = square.map((row) => scaled(row, 1 / size));
  return leapOf(reduced, 2 * steps, 2 * logScale + Math.log(size));
}

function advance({ step, shares, logTotal }: Frame, { steps, logScale, cells }: Leap): Frame {
  const next = shares.map(() => 0);
  for (const { to, from, rate } of cells) next[to] += rate * shares[from];
  return { step: step + steps, shares: sharesOf(next), logTotal: logTotal + logScale + Math.log(sum(next)) };
}

/** x(t) = Mᵗx(0) at the start, after every `stride` steps, and at the end. */
export function project(matrix: Matrix, start: Vector, steps: number, stride = 1): Frame[] {
  checkMatrix(matrix);
  requireThat(start.length === matrix.length && start.every(isNonNegative), 'a starting count for each class');
  requireThat(Number.isInteger(steps) && steps >= 0 && Number.isInteger(stride) && stride > 0, 'whole steps');

  // Squaring a full matrix saves half the remaining steps, and costs as much as one step for each class.
  const leaps = [leapOf(matrix, 1, 0)];
  const worthDoubling = ({ steps: length, cells }: Leap): boolean =>
    2 * length <= stride && (steps / length) * cells.length > Math.max(1e8, matrix.length ** 3);
  while (worthDoubling(leaps[0])) leaps.unshift(doubled(leaps[0]));

  let frame: Frame = { step: 0, shares: sharesOf(start), logTotal: Math.log(sum(start)) };
  const frames = [frame];
  while (frame.step < steps) {
    const next = Math.min(frame.step + stride, steps);
    for (const leap of leaps) while (frame.step + leap.steps <= next) frame = advance(frame, leap);
    frames.push(frame);
  }
  return frames;
}
