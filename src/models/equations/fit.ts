// The values that bring a model nearest to some counts, by least squares on the counts themselves.
import { leastSquares } from '../../numerics/least-squares.js';
import { type Vector, dot, sum } from '../../numerics/vectors.js';
import type { Steps } from '../../runtime/steps.js';
import { pathOf, stateAt } from './path.js';
import { systemOf } from './system.js';
import type { Equations, Values } from './types.js';

/** Of one variable or quantity, at times from the model's start. */
export interface Counted {
  name: string;
  times: number[];
  counts: number[];
}

export interface Fit {
  values: Values;
  /** The names whose values the counts leave open. */
  unsettled: string[];
  /** The share of the counts' variance that it accounts for. */
  explained: number;
}

/** The squared gaps between the counts and their own means. */
function spreadOf(counted: Counted[]): number {
  const gaps = counted.flatMap(({ counts }) => {
    const mean = sum(counts) / counts.length;
    return counts.map((count) => count - mean);
  });
  return dot(gaps, gaps);
}

/** The nearest best fit to the values that are given. Null if the model cannot be solved at those. */
function* nearestFit(
  equations: Equations,
  given: Values,
  names: readonly string[],
  counted: Counted[],
): Steps<Fit | null> {
  const to = Math.max(...counted.map(({ times }) => times[times.length - 1]));
  const largest = Math.max(...counted.map(({ counts }) => Math.max(...counts))) || 1;
  let values = given;
  // Each round measures the unknowns by where the last ended, so that a poor first guess does not set the scale.
  for (let round = 0; ; round++) {
    const from = values;
    const valuesAt = (shifts: Vector): Values => ({
      ...from,
      ...Object.fromEntries(names.map((name, i) => [name, from[name] + shifts[i] * (Math.abs(from[name]) || 1)])),
    });
    function* residualsAt(shifts: Vector): Steps<number[]> {
      const system = systemOf(equations, valuesAt(shifts));
      const path = yield* pathOf(system, { to, tolerance: 1e-10, mostSteps: 20_000 });
      return counted.flatMap(({ name, times, counts }) => {
        const read = system.reader(name);
        return times.map((time, i) => (path.stop ? NaN : (read(time, stateAt(path, time)) - counts[i]) / largest));
      });
    }
    const {
      values: shifts,
      cost,
      grip,
    } = yield* leastSquares(
      residualsAt,
      names.map(() => 0),
    );
    if (!Number.isFinite(cost)) return null;
    values = valuesAt(shifts);
    if (!round) continue;
    const explained = 1 - (cost * largest ** 2) / (spreadOf(counted) || largest ** 2);
    return { values, unsettled: names.filter((_, i) => grip[i] < 1e-4), explained };
  }
}

/**
 * A rough guess leaves a cycle out of step, or growth far above the last counts, and the nearest fit is then a bad one.
 * So a poor fit is tried again: on the first few counts, and from there on ever more of them.
 */
export function* fitOf(
  equations: Equations,
  given: Values,
  names: readonly string[],
  counted: Counted[],
): Steps<Fit | null> {
  const first = yield* nearestFit(equations, given, names, counted);
  if (first && first.explained > 0.9) return first;
  const longest = Math.max(...counted.map(({ times }) => times.length));
  let [fit, from]: [Fit | null, Values] = [null, given];
  for (let count = Math.ceil(names.length / counted.length) + 2; count < 2 * longest; count *= 2) {
    const early = counted.map(({ name, times, counts }) => ({
      name,
      times: times.slice(0, count),
      counts: counts.slice(0, count),
    }));
    fit = yield* nearestFit(equations, from, names, early);
    from = fit?.values ?? from;
  }
  return fit && fit.explained > (first?.explained ?? -Infinity) + 1e-6 ? fit : first;
}
