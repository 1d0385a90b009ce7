import { groupsOf, regroup } from '../../input/counts.js';
import { type Data, missingColumn, pick } from '../../input/data.js';
import { InputError } from '../../input/errors.js';
import type { Series } from '../../input/series.js';
import { type Pyramid, total } from '../../models/projection/pyramid.js';
import { lazy } from '../../numerics/lazy.js';
import { scaled } from '../../numerics/vectors.js';

/** A population as a table gives it. */
export interface Census {
  year: number | null;
  /** People per unit. */
  unit: number;
  pyramid(): Pyramid;
}

/** The tables' populations by year, all in the age groups of the coarsest. */
export function censusesIn(data: Data): Census[] {
  const counted = data.filter(({ quantity }) => quantity === 'population');
  if (!counted.length) return [];
  const [men, women] = (['male', 'female'] as const).map((sex) =>
    pick(
      counted.filter((series) => series.sex),
      ['population'],
      sex,
    ),
  );
  if (!men.length || women.length > men.length) throw missingColumn(data, 'male');
  const shapes = [...men, ...women].map(groupsOf);
  const width = Math.max(...shapes.map((shape) => shape.width));
  const groups = Math.min(...shapes.map((shape) => Math.floor(((shape.groups - 1) * shape.width) / width) + 1));
  const { unit } = men[0];
  const countsOf = (series: Series): number[] => scaled(regroup(series, width, groups), series.unit / unit);
  return men.map((male, i) => {
    const female = women[i];
    if (female?.year !== male.year) throw missingColumn(data, 'female');
    const pyramid = lazy(() => {
      const read = { width, male: countsOf(male), female: countsOf(female) };
      if (total(read) === 0) throw new InputError('nobody', {}, { name: male.name });
      return read;
    });
    return { year: male.year, unit, pyramid };
  });
}
