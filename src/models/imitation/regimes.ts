import { real } from '../../numerics/complex.js';
import { sum } from '../../numerics/vectors.js';
import type { ExponentialSolution, LongRun, Regime, Thresholds } from './types.js';

/** Whether b is on a threshold but for rounding, as when a slider lands on b₁ = 0.03. */
export const isOn = (b: number, threshold: number): boolean => Math.abs(b - threshold) <= 1e-12 * threshold;

export function regimeOf(b: number, { b1, b2 }: Thresholds): Regime {
  if (b < b1 || isOn(b, b1)) return 'none';
  return b > b2 || isOn(b, b2) ? 'complete' : 'partial';
}

/** What both models read off their exponential solutions in the same way. */
export function settle(
  b: number,
  { b1, b2 }: Thresholds,
  solutions: ExponentialSolution[],
): Omit<LongRun, 'mu1' | 'mu2' | 'youngShare' | 'birthRate' | 'routhHurwitz'> {
  const regime = regimeOf(b, { b1, b2 });
  const [high, low, mixed] = solutions;
  const { growthRate, shares, otherEigenvalues } = { none: high, complete: low, partial: mixed }[regime];
  const gap = growthRate - otherEigenvalues[0].re;
  return {
    b1,
    b2,
    lambda1: high.growthRate,
    lambda2: low.growthRate,
    regime,
    growthRate,
    equilibrium: shares,
    lowFertilityShare: sum(shares.slice(shares.length / 2)),
    convergenceTime: isOn(b, b1) || isOn(b, b2) || gap <= 0 ? null : 1 / gap,
    eigenvalues: [real(growthRate), ...otherEigenvalues],
    solutions,
  };
}
