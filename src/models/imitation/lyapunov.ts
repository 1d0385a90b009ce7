import { growthRates } from './two-class.js';
import type { Rates, State } from './types.js';

/** The logarithms of V and W, the two functions that never rise (propositions 3 and 4). */
export function lyapunov(rates: Rates, { time, logKinds, young }: State): { logV: number; logW: number } {
  const { lambda1, mu2 } = growthRates(rates);
  const logOf = (kind: number, a: number, lambda: number): number => {
    const [x, y] = [young[kind], 1 - young[kind]];
    return 2 * (logKinds[kind] - lambda * time) + Math.log((x ** 2 + (a / rates.c) * y ** 2) / 2);
  };
  return { logV: logOf(0, rates.a1, lambda1), logW: logOf(1, rates.a2, mu2) };
}
