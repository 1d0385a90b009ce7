import { sourcesOf, stepsToFirst } from '../../numerics/graph.js';
import type { Block } from '../../numerics/perron.js';
import { type Vector, sharesOf, tabulate, transpose } from '../../numerics/vectors.js';
import type { Steps } from '../../runtime/steps.js';
import { type Analysis, TIE } from './analysis.js';
import { projectInSteps } from './projection.js';

/** Where one start leads. What holds for most starts need not hold for it. */
export type Fate =
  /** λ = 0. */
  | { kind: 'diesOut' }
  /** It reaches no class that grows at λ, and grows at a lower factor, which may be 0. */
  | { kind: 'misses'; lambda: number }
  /** Several groups of classes grow at λ. They are linked if one of them feeds another. */
  | { kind: 'tie'; isLinked: boolean }
  /** Its shares tend to the stable ones, or to waves with a period above 1. */
  | { kind: 'follows'; period: number };

/** How many steps are allowed for the classes that feed a cycle to empty into it. */
const SETTLING = 2000;

/** Waves smaller than this share of the population are taken as none. */
const SMALLEST_WAVE = 1e-6;

/**
 * A cyclic block's classes fall into `period` sets, each of which passes all its reproductive value to the next at every
 * step. The population's waves repeat as soon as those values do.
 */
function* periodFrom(start: Vector, { matrix, blocks, stable }: Analysis, period: number): Steps<number> {
  if (period === 1 || !stable) return period;
  const { indices, matrix: cycle } = blocks[0];
  const steps = indices.length < matrix.length ? SETTLING : 0;
  const [{ shares }] = (yield* projectInSteps(matrix, start, steps, SETTLING)).slice(-1);
  const values = tabulate(period, () => 0);
  for (const [i, distance] of stepsToFirst(cycle))
    values[distance % period] += shares[indices[i]] * stable.reproductiveValue[indices[i]];
  const parts = sharesOf(values);
  const repeatsAfter = (shift: number): boolean =>
    parts.every((part, i) => Math.abs(part - parts[(i + shift) % period]) < SMALLEST_WAVE);
  return tabulate(period, (i) => i + 1).find(repeatsAfter) ?? period;
}

export function* fateOf(start: Vector, analysis: Analysis): Steps<Fate> {
  const { matrix, lambda, blocks, period } = analysis;
  if (period === null) return { kind: 'diesOut' };
  const onwards = transpose(matrix);
  const reachedFrom = (classes: number[]): Block[] => {
    const reached = new Set(sourcesOf(onwards, ...classes));
    return blocks.filter(({ indices }) => reached.has(indices[0]));
  };
  const leads = ({ radius }: Block): boolean => radius >= lambda * (1 - TIE);
  const [fastest] = reachedFrom([...start.keys()].filter((x) => start[x] > 0));
  if (!leads(fastest)) return { kind: 'misses', lambda: fastest.radius };
  const leaders = blocks.filter(leads);
  if (leaders.length === 1) return { kind: 'follows', period: yield* periodFrom(start, analysis, period) };
  for (const { indices } of leaders) {
    yield;
    if (reachedFrom(indices).filter(leads).length > 1) return { kind: 'tie', isLinked: true };
  }
  return { kind: 'tie', isLinked: false };
}
