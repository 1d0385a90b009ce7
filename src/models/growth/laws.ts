// Growth without ages: three flows in continuous time, and two maps from one year to the next.
import { isNonNegative, requireThat } from '../require.js';

export const MODELS = ['exponential', 'logistic', 'allee', 'ricker', 'beverton-holt'] as const;

export interface Growth {
  model: (typeof MODELS)[number];
  r: number;
  /** K. Exponential growth has none. */
  capacity: number;
  /** A, below which the Allee model shrinks. */
  alleeThreshold: number;
  /** The number taken each year. */
  quota: number;
  /** The share taken each year. */
  effort: number;
}

/** Past this r, a Ricker population falls too low to count, and would seem to die out. */
export const MOST_RICKER_R = 6;

export const isMap = ({ model }: Pick<Growth, 'model'>): boolean => model === 'ricker' || model === 'beverton-holt';

export function checkGrowth({ model, r, capacity, alleeThreshold, quota, effort }: Growth, initial = 0): void {
  requireThat(MODELS.includes(model), `one of ${MODELS.join(', ')}`);
  requireThat([quota, effort, initial].every(isNonNegative), 'a harvest and a start of 0 or more');
  requireThat(model === 'exponential' ? Number.isFinite(r) : r > 0 && capacity > 0, 'r and a capacity above 0');
  requireThat(model !== 'allee' || (alleeThreshold > 0 && alleeThreshold < capacity), 'a threshold from 0 to K');
  requireThat(model !== 'ricker' || r <= MOST_RICKER_R, `r of at most ${MOST_RICKER_R}`);
}

/** What a population of some size adds in a year, before any harvest. */
export function surplus({ model, r, capacity: K, alleeThreshold: A }: Growth, N: number): number {
  switch (model) {
    case 'exponential':
      return r * N;
    case 'logistic':
      return r * N * (1 - N / K);
    case 'allee':
      return r * N * (1 - N / K) * (N / A - 1);
    case 'ricker':
      return N * Math.expm1(r * (1 - N / K));
    case 'beverton-holt':
      return (N * Math.expm1(r) * (1 - N / K)) / (1 + (Math.expm1(r) * N) / K);
  }
}

/** The derivative of `surplus`. */
function slopeOfSurplus({ model, r, capacity: K, alleeThreshold: A }: Growth, N: number): number {
  switch (model) {
    case 'exponential':
      return r;
    case 'logistic':
      return r * (1 - (2 * N) / K);
    case 'allee':
      return r * ((2 * N) / A + (2 * N) / K - (3 * N * N) / (A * K) - 1);
    case 'ricker':
      return Math.exp(r * (1 - N / K)) * (1 - (r * N) / K) - 1;
    case 'beverton-holt':
      return Math.exp(r) / (1 + (Math.expm1(r) * N) / K) ** 2 - 1;
  }
}

/** What is taken in a year. A map's harvest comes after its growth. */
export const harvest = (growth: Growth, N: number): number =>
  growth.quota + growth.effort * (isMap(growth) ? N + surplus(growth, N) : N);

/** Growth less harvest. */
export const change = (growth: Growth, N: number): number => surplus(growth, N) - harvest(growth, N);

/** The derivative of `change`. */
export const slopeOfChange = (growth: Growth, N: number): number =>
  slopeOfSurplus(growth, N) * (isMap(growth) ? 1 - growth.effort : 1) - growth.effort;

/** The derivative of `nextSize`, where that is above 0. */
export function stretchAt(growth: Growth, N: number): number {
  const { model, r, capacity: K, effort } = growth;
  // Before a crash, 1 + the slope would round to nothing.
  const grown = model === 'ricker' ? Math.exp(r * (1 - N / K)) * (1 - (r * N) / K) : 1 + slopeOfSurplus(growth, N);
  return Math.max(1 - effort, 0) * grown;
}

/** A map's size a year later. */
export function nextSize(growth: Growth, N: number): number {
  const { model, r, capacity, quota, effort } = growth;
  // After a crash, N + surplus would round to nothing.
  const grown = model === 'ricker' ? N * Math.exp(r * (1 - N / capacity)) : N + surplus(growth, N);
  return Math.max((1 - effort) * grown - quota, 0);
}
