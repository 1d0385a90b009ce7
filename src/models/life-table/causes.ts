// A life table without one cause of death, and Gompertz's law.
import { integral } from '../../numerics/quadrature.js';
import { type Vector, dot, sum } from '../../numerics/vectors.js';
import { type LifeTable, curveIn, dyingIn, endOfGroup } from './table.js';

/**
 * Each group's death rate loses the cause's share of its deaths. That takes the causes to be independent.
 * @param shares One for each group. That of an open group must be under 1.
 */
export function withoutCause(table: LifeTable, shares: Vector): LifeTable {
  const alive = [1];
  const lived = table.ages.map((from, group) => {
    const [to, start, kept] = [endOfGroup(table, group), table.alive[group], 1 - shares[group]];
    if (table.alive[group + 1] !== undefined)
      alive.push(start && alive[group] * (table.alive[group + 1] / start) ** kept);
    if (!start) return 0;
    if (to === Infinity) return (alive[group] * table.lived[group]) / start / kept;
    const curve = curveIn(table, group);
    const yearsAt = (power: number): number => integral((age) => (curve(age) / start) ** power, from, to);
    // As a ratio, a group that the cause leaves alone keeps its years exactly.
    return (alive[group] * table.lived[group] * yearsAt(kept)) / yearsAt(1) / start;
  });
  return { ...table, alive, lived };
}

/** The share of newborns who will die of the cause. */
export const causeShare = (table: LifeTable, shares: Vector): number =>
  sum(shares.map((share, group) => share * dyingIn(table, group)));

const GOMPERTZ_FROM = 30;

/** The hazard at an age x is exp(level + slope·x), from the first age that was fitted to the last. */
export interface Gompertz {
  level: number;
  slope: number;
  from: number;
  to: number;
}

/**
 * The least-squares line through the log hazards, at the middles of the closed groups from age 30. A group in which
 * none die, or all, has no such logarithm. Nothing if fewer than three have one.
 */
export function gompertz({ ages, alive }: LifeTable): Gompertz | undefined {
  const points = ages.flatMap((from, i) => {
    const to = ages[i + 1];
    const height = Math.log(Math.log(alive[i] / alive[i + 1]) / (to - from));
    return from >= GOMPERTZ_FROM && Number.isFinite(height) ? { from, to, height } : [];
  });
  if (points.length < 3) return undefined;
  const [middles, heights] = [points.map(({ from, to }) => (from + to) / 2), points.map(({ height }) => height)];
  const centre = sum(middles) / points.length;
  const offsets = middles.map((age) => age - centre);
  const slope = dot(offsets, heights) / dot(offsets, offsets);
  const level = sum(heights) / points.length - slope * centre;
  return { level, slope, from: points[0].from, to: points[points.length - 1].to };
}
