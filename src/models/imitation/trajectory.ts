import { integrate } from '../../numerics/ode.js';
import { type Vector, clamp, sum } from '../../numerics/vectors.js';
import { isNonNegative, requireThat } from '../require.js';
import { checkRates } from './two-class.js';
import type { Rates, State } from './types.js';

export const logistic = (x: number): number => 1 / (1 + Math.exp(-x));

/** log(eᵃ + eᵇ), without overflow. */
export const logSum = (a: number, b: number): number => Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

export function checkStart(start: Vector, length: number, years: number): void {
  requireThat(
    start.length === length && [...start, years].every(isNonNegative) && sum(start) > 0,
    `${length} starting counts, not all 0, and years ≥ 0`,
  );
}

/**
 * The path of the two-class model from X₁ Y₁ X₂ Y₂, at `intervals` equal steps.
 *
 * The unknowns are the share u of young people in each kind, and the logarithm of the factor by which each kind has
 * grown. So nothing overflows, and a minority of 10⁻⁹ is followed as closely as the majority.
 */
export function trajectory(rates: Rates, start: Vector, years: number, intervals = 200): State[] {
  checkRates(rates);
  checkStart(start, 4, years);
  const { a1, a2, c, m, b } = rates;
  const [X1, Y1, X2, Y2] = start;
  const [log1, log2] = [Math.log(X1 + Y1), Math.log(X2 + Y2)];

  const field = (unknowns: Vector): number[] => {
    const [u1, u2] = [unknowns[0], unknowns[1]];
    // The adults of each kind, per member of the larger kind.
    const odds = Math.exp(log2 - log1 + unknowns[3] - unknowns[2]);
    const adults1 = Math.min(1 / odds, 1) * Math.max(1 - u1, 0);
    const adults2 = Math.min(odds, 1) * Math.max(1 - u2, 0);
    const adults = adults1 + adults2 || 1;
    // Births and conversions, per member of each kind.
    const gain1 = (a1 - (b * adults2) / adults) * (1 - u1);
    const gain2 = (a2 + (b * adults1) / adults) * (1 - u2);
    return [a1 * (1 - u1) - (c + gain1) * u1, a2 * (1 - u2) - (c + gain2) * u2, gain1 - m, gain2 - m];
  };

  const path = integrate(field, [X1 && X1 / (X1 + Y1), X2 && X2 / (X2 + Y2), 0, 0], years, intervals, 1e-8);
  return path.map((unknowns, index) => {
    const [u1, u2] = [clamp(unknowns[0], 0, 1), clamp(unknowns[1], 0, 1)];
    const [large, small] = [log1 + unknowns[2], log2 + unknowns[3]];
    const [s1, s2] = [logistic(large - small), logistic(small - large)];
    return {
      time: (years * index) / intervals,
      shares: [s1 * u1, s1 * (1 - u1), s2 * u2, s2 * (1 - u2)],
      logTotal: logSum(large, small),
      logKinds: [large, small],
      young: [u1, u2],
    };
  });
}

/** The counts divided by e^(λt), as in the paper's figure 2. */
export function rescaled({ shares, logTotal, time }: State, lambda: number): number[] {
  const total = Math.exp(logTotal - lambda * time);
  return shares.map((share) => share && share * total);
}
