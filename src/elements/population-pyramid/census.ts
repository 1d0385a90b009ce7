import { groupsOf, regroup } from '../../input/counts.js';
import { type Data, missingColumn, pick } from '../../input/data.js';
import { InputError } from '../../input/errors.js';
import { type Pyramid, total } from '../../models/projection/pyramid.js';
import { lazy } from '../../numerics/lazy.js';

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
  const shapes = men.map(groupsOf);
  const width = Math.max(...shapes.map((shape) => shape.width));
  const groups = Math.min(...shapes.map((shape) => Math.floor(((shape.groups - 1) * shape.width) / width) + 1));
  return men.map((male, i) => {
    const female = women[i];
    if (female?.year !== male.year) throw missingColumn(data, 'female');
    const pyramid = lazy(() => {
      const read = { width, male: regroup(male, width, groups), female: regroup(female, width, groups) };
      if (total(read) === 0) throw new InputError('nobody', {}, { name: male.name });
      return read;
    });
    return { year: male.year, unit: male.unit, pyramid };
  });
}
