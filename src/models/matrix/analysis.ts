import { type Complex, modulus, real } from '../../numerics/complex.js';
import { eigenvaluesOf } from '../../numerics/eigenvalues.js';
import { periodOf } from '../../numerics/graph.js';
import { type Block, blocksOf, logPerronVector, perronOf } from '../../numerics/perron.js';
import { type Matrix, type Vector, dot, mapCells, sharesOf, transpose } from '../../numerics/vectors.js';
import { type Steps, finish } from '../../runtime/steps.js';
import { isNonNegative, requireThat } from '../require.js';

/** Growth factors closer than this, relatively, are taken as equal. */
export const TIE = 1e-10;

/** The right and left eigenvectors for λ. */
export interface Stable {
  /** w, with sum 1. */
  distribution: number[];
  /** v, with its first positive entry 1. */
  reproductiveValue: number[];
}

export interface Analysis {
  matrix: Matrix;
  /** The spectral radius: the long-run growth factor per step. */
  lambda: number;
  irreducible: boolean;
  /** The period of the leading block. Null if λ = 0. */
  period: number | null;
  /** Whether every start that can reach the leading block tends to one distribution. */
  converges: boolean;
  /** Null if λ = 0, if several blocks share the lead, or if a sensitivity would outrun floating point. */
  stable: Stable | null;
  /** The groups of classes that all lead to one another, fastest growing first. */
  blocks: Block[];
}

export function checkMatrix(matrix: Matrix): void {
  requireThat(
    matrix.length > 0 && matrix.every((row) => row.length === matrix.length && row.every(isNonNegative)),
    'a square matrix of finite numbers, none negative',
  );
}

function* stableOf(matrix: Matrix, { indices, radius, logVector }: Block): Steps<Stable | null> {
  const [index] = indices;
  // A block that is the whole matrix has w already, and leads everywhere.
  const isWhole = indices.length === matrix.length;
  const logW = isWhole ? logVector : yield* logPerronVector(matrix, index, radius);
  const logV = isWhole
    ? (yield* perronOf(transpose(matrix), radius)).logVector
    : yield* logPerronVector(transpose(matrix), index, radius);
  const [largest, first = 0] = [Math.max(...logW), logV.find(Number.isFinite)];
  const w = sharesOf(logW.map((log) => Math.exp(log - largest)));
  const v = logV.map((log) => Math.exp(log - first));
  return Math.max(...v) / dot(v, w) < 1e290 ? { distribution: w, reproductiveValue: v } : null;
}

/** The long run of x(t + 1) = Mx(t) for any non-negative M: reducible, cyclic, defective or nilpotent. */
export const analyse = (matrix: Matrix): Analysis => finish(analyseInSteps(matrix));

export function* analyseInSteps(matrix: Matrix): Steps<Analysis> {
  checkMatrix(matrix);
  const blocks = yield* blocksOf(matrix);
  const [leader, runnerUp] = blocks;
  const lambda = leader.radius;
  const alone = lambda > 0 && (!runnerUp || runnerUp.radius < lambda * (1 - TIE));
  const period = lambda > 0 ? periodOf(leader.matrix) : null;
  return {
    matrix,
    lambda,
    irreducible: blocks.length === 1,
    period,
    converges: alone && period === 1,
    stable: alone ? yield* stableOf(matrix, leader) : null,
    blocks,
  };
}

/** All eigenvalues: λ, then by falling modulus. Taken block by block, so that repeated zeros stay exact. */
export const spectrum = (analysis: Analysis): Complex[] => finish(spectrumInSteps(analysis));

export function* spectrumInSteps({ blocks, lambda }: Analysis): Steps<Complex[]> {
  const all: Complex[] = [];
  for (const block of blocks) all.push(...(yield* eigenvaluesOf(block.matrix, block.levelled)));
  all.sort((a, b) => b.re - a.re);
  return [real(lambda), ...all.slice(1).sort((a, b) => modulus(b) - modulus(a) || b.im - a.im)];
}

/** λ/|λ₂|. Null if there is no λ₂ but 0, which rounding can smear as far as the square root of its error. */
export function dampingRatio([first, second]: readonly Complex[]): number | null {
  if (!second || modulus(second) <= 1e-7 * first.re) return null;
  const ratio = first.re / modulus(second);
  return ratio < 1 + TIE ? 1 : ratio;
}

/** ∂λ/∂mᵢⱼ, for every cell. */
export function sensitivity({ distribution: w, reproductiveValue: v }: Stable): number[][] {
  const product = dot(v, w);
  return v.map((vi) => w.map((wj) => (vi * wj) / product));
}

/** ∂log λ/∂log mᵢⱼ. The cells sum to 1. */
export function elasticity({ matrix, lambda, stable }: Analysis): number[][] | null {
  return stable && mapCells(sensitivity(stable), (cell, i, j) => (cell * matrix[i][j]) / lambda);
}

/** Fortin's c₁: the size of the stable population that has the same long run as `start`. */
export function stableEquivalent({ distribution: w, reproductiveValue: v }: Stable, start: Vector): number {
  return dot(v, start) / dot(v, w);
}

/** The share of a population that would have to change class to match another (Keyfitz's Δ). */
export function distance(shares: Vector, others: Vector): number {
  return shares.reduce((total, share, i) => total + Math.abs(share - others[i]), 0) / 2;
}
