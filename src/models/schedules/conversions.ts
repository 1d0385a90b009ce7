import type { Vector } from '../../numerics/vectors.js';

/** The constant death rate that leaves this share alive after `width` years. Nobody left counts as one in a million. */
export function rateFromSurvival(share: number, width: number): number {
  return Math.max(-Math.log(Math.max(share, 1e-6)) / width, 0);
}

/**
 * Death rates from person-years Lₓ in groups of these widths, for `births` newborns.
 *
 * Between two groups, survivors are taken on the exponential through the groups' mean levels. Matching each Lₓ
 * exactly in turn would make the rates swing from one group to the next.
 */
export function ratesFromPersonYears(years: Vector, widths: Vector, births: number): number[] {
  const level = years.map((lived, i) => lived / widths[i]);
  const last = years.length - 1;
  const alive = years.map((_, i) => {
    if (i === 0) return births;
    const [before, after] = i < last ? [i - 1, i] : [i - 2, i - 1];
    const reach = (i < last ? widths[before] : widths[before] + 2 * widths[after]) / (widths[before] + widths[after]);
    return level[before] && level[before] * (level[after] / level[before]) ** reach;
  });
  return years.map((lived, i) => {
    if (i < last) return rateFromSurvival(alive[i] && alive[i + 1] / alive[i], widths[i]);
    return lived ? alive[i] / lived : 1;
  });
}
