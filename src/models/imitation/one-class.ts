import { real } from '../../numerics/complex.js';
import { type Vector, evenly } from '../../numerics/vectors.js';
import { isNonNegative, requireThat } from '../require.js';
import { settle } from './regimes.js';
import { checkStart, logSum, logistic } from './trajectory.js';
import type { LongRun, OneClassRates, State } from './types.js';

function checkRates({ r1, r2, b }: OneClassRates): void {
  requireThat(r1 > r2 && [r1 - r2, b].every(isNonNegative), 'r1 > r2 and b ≥ 0');
}

/** The model without ages, from the paper's introduction: one threshold, and nothing in between. */
export function oneClassLongRun(rates: OneClassRates): LongRun {
  checkRates(rates);
  const { r1, r2, b } = rates;
  const [mu1, mu2] = [r1 - b, r2 + b];
  const settled = settle(b, { b1: r1 - r2, b2: r1 - r2 }, [
    { regime: 'none', growthRate: r1, shares: [1, 0], otherEigenvalues: [real(mu2)] },
    { regime: 'complete', growthRate: r2, shares: [0, 1], otherEigenvalues: [real(mu1)] },
  ]);
  return { ...settled, mu1, mu2, youngShare: null, birthRate: null, routhHurwitz: null };
}

/** The path from P₁ P₂, in closed form: the share f of small families is logistic. */
export function oneClassTrajectory(rates: OneClassRates, start: Vector, years: number, intervals = 200): State[] {
  checkRates(rates);
  checkStart(start, 2, years);
  const { r1, r2, b } = rates;
  const [log1, log2] = start.map(Math.log);
  const logStart = logSum(log1, log2);
  const advantage = b - (r1 - r2);
  const f0 = logistic(log2 - log1);
  return evenly(0, years, intervals).map((time) => {
    const gain = advantage * time;
    const integralOfF =
      Math.abs(gain) < 1e-5
        ? f0 * time * (1 + ((1 - f0) * gain) / 2)
        : (logSum(log1, log2 + gain) - logStart) / advantage;
    const logKinds = [log1 + r1 * time - b * integralOfF, log2 + (r2 + b) * time - b * integralOfF];
    const odds = log2 - log1 + gain;
    const logTotal = logSum(logKinds[0], logKinds[1]);
    return { time, shares: [logistic(-odds), logistic(odds)], logTotal, logKinds, young: [] };
  });
}
