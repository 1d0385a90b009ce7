import { factorShifted, solveInPlace } from '../../numerics/linear.js';
import { blocksOf } from '../../numerics/perron.js';
import { type Vector, dot, mapCells, sum, transpose } from '../../numerics/vectors.js';
import { type Steps, finish } from '../../runtime/steps.js';
import { analyse, analyseInSteps, stableEquivalent } from './analysis.js';
import { type LifeCycle, scaleBirths } from './leslie.js';

/** R₀, the spectral radius of F(I − U)⁻¹. Null if U lets some individuals live for ever. */
export const netReproductiveRate = (cycle: LifeCycle): number | null => finish(netReproductiveRateInSteps(cycle));

export function* netReproductiveRateInSteps({ matrix, births }: LifeCycle): Steps<number | null> {
  const survival = transpose(mapCells(matrix, (cell, to, from) => Math.max(cell - births[to][from], 0)));
  const factors = factorShifted(1, survival);
  yield;
  if (!factors || !factorShifted(1 - 1e-12, survival)) return null;
  // Only the classes that someone is born into can carry a generation forward.
  const newborn = [...births.keys()].filter((to) => sum(births[to]) > 0);
  const nextGeneration: number[][] = [];
  for (const to of newborn) {
    yield;
    const lifetime = solveInPlace(factors, [...births[to]]);
    nextGeneration.push(newborn.map((from) => lifetime[from]));
  }
  return newborn.length && (yield* blocksOf(nextGeneration))[0].radius;
}

/** ln R₀/ln λ, in steps, or its limit at λ = 1. */
export function generationTime(
  cycle: LifeCycle,
  { lambda, stable } = analyse(cycle.matrix),
  R0 = netReproductiveRate(cycle),
): number | null {
  if (!R0 || !lambda) return null;
  if (Math.abs(lambda - 1) > 1e-8) return Math.log(R0) / Math.log(lambda);
  if (!stable) return null;
  const { distribution: w, reproductiveValue: v } = stable;
  const newborn = cycle.births.map((row) => dot(row, w));
  return dot(v, newborn) > 0 ? dot(v, w) / dot(v, newborn) : null;
}

/** Keyfitz's momentum: the final size over the present one, if births were scaled to replacement at once. */
export function momentum(cycle: LifeCycle, start: Vector, R0 = netReproductiveRate(cycle)): number | null {
  return finish(momentumInSteps(cycle, start, R0));
}

export function* momentumInSteps(cycle: LifeCycle, start: Vector, R0: number | null): Steps<number | null> {
  const stationary = R0 ? (yield* analyseInSteps(scaleBirths(cycle, 1 / R0).matrix)).stable : null;
  return stationary && stableEquivalent(stationary, start) / sum(start);
}
