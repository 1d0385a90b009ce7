import { type Matrix, type Vector, addMultiple, sharesOf, sum } from '../../numerics/vectors.js';
import { type Steps, finish } from '../../runtime/steps.js';
import { isNonNegative, requireThat } from '../require.js';
import { checkMatrix } from './analysis.js';

/** Most full matrices settle within this many steps, and so need never be squared. */
const PATIENCE = 100;

/** The population after some steps. Once it has died out, the shares are 0 and the logarithm is −∞. */
export interface Frame {
  step: number;
  shares: number[];
  logTotal: number;
}

/** A matrix, times e^logScale, that advances a population by `steps`. */
interface Leap {
  steps: number;
  logScale: number;
  rows: Float64Array[];
  /** The cells that are not zero, as three lists. */
  to: number[];
  from: number[];
  rates: number[];
}

function leapOf(rows: Float64Array[], steps: number, logScale: number): Leap {
  const leap: Leap = { steps, logScale, rows, to: [], from: [], rates: [] };
  rows.forEach((row, to) => {
    for (let from = 0; from < row.length; from++) {
      if (!row[from]) continue;
      leap.to.push(to);
      leap.from.push(from);
      leap.rates.push(row[from]);
    }
  });
  return leap;
}

function* doubled({ rows, to, from, rates, steps, logScale }: Leap): Steps<Leap> {
  const size = sum(rates);
  const reduced = rows.map((row) => row.map((rate) => rate / size));
  const square = rows.map(() => new Float64Array(rows.length));
  for (let k = 0; k < rates.length; k++) {
    if (to[k] !== to[k - 1]) yield;
    addMultiple(square[to[k]], rates[k] / size, reduced[from[k]], 0, rows.length);
  }
  return leapOf(square, 2 * steps, 2 * (logScale + Math.log(size)));
}

/** Writes into `next` the shares one leap later, and gives the logarithm of the growth. */
function advance(shares: Float64Array, next: Float64Array, { logScale, to, from, rates }: Leap): number {
  next.fill(0);
  for (let k = 0; k < rates.length; k++) next[to[k]] += rates[k] * shares[from[k]];
  let total = 0;
  for (let i = 0; i < next.length; i++) total += next[i];
  // Numbers on the verge of underflow have few digits, and are many times slower to multiply.
  for (let i = 0; i < next.length; i++) next[i] = next[i] > total * 1e-300 ? next[i] / total : 0;
  return logScale + Math.log(total);
}

/** Several times faster than spreading, which goes through an iterator. */
function listOf(values: Float64Array): number[] {
  const list = Array<number>(values.length);
  for (let i = 0; i < values.length; i++) list[i] = values[i];
  return list;
}

/** x(t) = Mᵗx(0) at the start, after every `stride` steps, and at the end. */
export function project(matrix: Matrix, start: Vector, steps: number, stride = 1): Frame[] {
  return finish(projectInSteps(matrix, start, steps, stride));
}

export function* projectInSteps(matrix: Matrix, start: Vector, steps: number, stride = 1): Steps<Frame[]> {
  checkMatrix(matrix);
  requireThat(start.length === matrix.length && start.every(isNonNegative), 'a starting count for each class');
  requireThat(Number.isInteger(steps) && steps >= 0 && Number.isInteger(stride) && stride > 0, 'whole steps');

  // Squaring halves the steps that remain, and costs as much as one step for each class. It pays for a full matrix.
  const leaps = [
    leapOf(
      matrix.map((row) => new Float64Array(row)),
      1,
      0,
    ),
  ];
  const worthDoubling = ({ steps: length, rates }: Leap): boolean =>
    2 * length <= stride && steps / length > matrix.length && (steps / length) * rates.length > 2e8;

  let [shares, before] = [new Float64Array(sharesOf(start)), new Float64Array(start.length)];
  let [step, logTotal, growth, settled] = [0, Math.log(sum(start)), 0, false];
  const frames = [{ step, shares: listOf(shares), logTotal }];
  while (step < steps) {
    const next = Math.min(step - (step % stride) + stride, steps);
    const leap = leaps.find(({ steps: length }) => step + length <= next && !settled) ?? leaps[leaps.length - 1];
    if (!settled) {
      yield;
      [before, shares] = [shares, before];
      growth = advance(before, shares, leap);
      // Once a single step leaves the shares as they were, every later one does.
      settled = leap.steps === 1 && shares.every((share, i) => Math.abs(share - before[i]) <= 1e-14 * share);
    }
    logTotal += growth;
    step += leap.steps;
    if (step === next) frames.push({ step, shares: listOf(shares), logTotal });
    if (step === PATIENCE && !settled) while (worthDoubling(leaps[0])) leaps.unshift(yield* doubled(leaps[0]));
  }
  return frames;
}
