import { rootBetween } from '../../numerics/roots.js';
import { type Vector, clamp } from '../../numerics/vectors.js';
import { yearsLived } from './life-table.js';
import type { Schedule } from './schedule.js';

/** The constant death rate that leaves this share alive after `width` years. Nobody left counts as one in a million. */
export function rateFromSurvival(share: number, width: number): number {
  return Math.max(-Math.log(Math.max(share, 1e-6)) / width, 0);
}

/** The share of a group's hazard that falls in its first part, which is the other share of its width. */
function earlyShare(hazard: number, width: number, lived: number): number {
  const excess = (s: number): number =>
    yearsLived((s * hazard) / ((1 - s) * width), (1 - s) * width) +
    Math.exp(-s * hazard) * yearsLived(((1 - s) * hazard) / (s * width), s * width) -
    lived;
  const [least, most] = [1e-6, 1 - 1e-6];
  if (hazard < 1e-12) return 0.5;
  return excess(least) <= 0 ? least : excess(most) >= 0 ? most : rootBetween(excess, least, most);
}

/**
 * Death rates that give both the survivors and the person-years of each closed group: one rate where that will do, and else two.
 * @param openRate From the last of the bounds on.
 */
export function mortalityFromGroups(bounds: Vector, alive: Vector, years: Vector, openRate: number): Schedule {
  const pieces = years.flatMap((lived, i): [age: number, rate: number][] => {
    const width = bounds[i + 1] - bounds[i];
    const hazard = Math.max(Math.log(alive[i] / alive[i + 1]), 0) || 0;
    if (!(Math.abs(yearsLived(hazard / width, width) - lived / alive[i]) > 1e-12 * width) || !hazard)
      return [[bounds[i], hazard / width]];
    const s = earlyShare(hazard, width, lived / alive[i]);
    return [
      [bounds[i], (s * hazard) / ((1 - s) * width)],
      [bounds[i] + (1 - s) * width, ((1 - s) * hazard) / (s * width)],
    ];
  });
  return {
    ages: [...pieces.map(([age]) => age), bounds[years.length]],
    rates: [...pieces.map(([, rate]) => rate), openRate],
  };
}

/**
 * Death rates that give a published life table's own lₓ and Lₓ. The last group is open.
 * @param rates Its central death rates mₓ.
 * @param lived For each closed group, the share of its width that those who die in it live.
 */
export function mortalityFromLifeTable(ages: Vector, rates: Vector, lived: Vector): Schedule {
  const alive = [1];
  const years = ages.slice(1).map((end, i) => {
    const width = end - ages[i];
    const dying = Math.min((width * rates[i]) / (1 + width * (1 - lived[i]) * rates[i]), 1 - 1e-6);
    alive.push(alive[i] * (1 - dying));
    return width * alive[i] * (1 - dying * (1 - lived[i]));
  });
  return mortalityFromGroups(ages, alive, years, rates[rates.length - 1]);
}

/**
 * Death rates under which newborns live exactly these person-years Lₓ, in groups that start at these ages.
 *
 * Between two groups, survivors are taken on the exponential through the groups' mean levels. One rate a group could
 * match each Lₓ only by swinging from group to group, so each has two.
 *
 * @param end Where the last group ends. Without one it is open.
 */
export function mortalityFromPersonYears(ages: Vector, years: Vector, end?: number): Schedule {
  const closed = end === undefined ? ages.length - 1 : ages.length;
  const bounds = end === undefined ? ages : [...ages, end];
  const widths = bounds.slice(1).map((age, i) => age - bounds[i]);
  // Rounding may make a level rise a little.
  let ceiling = 1;
  const level = widths.map((width, i) => (ceiling = Math.min(ceiling, years[i] / width)));
  const alive = bounds.map((_, i) => {
    if (i === 0) return 1;
    const [before, after] = i < closed ? [i - 1, i] : [i - 2, i - 1];
    const reach = (i < closed ? widths[before] : widths[before] + 2 * widths[after]) / (widths[before] + widths[after]);
    return clamp(level[before] * (level[after] / level[before]) ** reach, 1e-300, 1);
  });

  const trend = Math.log(alive[closed - 1] / alive[closed]) / widths[closed - 1];
  const last = end === undefined ? alive[closed] / years[closed] : trend || 1;
  return mortalityFromGroups(
    bounds,
    alive,
    level.map((mean, i) => mean * widths[i]),
    last,
  );
}
