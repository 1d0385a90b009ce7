import { attributeFor } from '../../figure/parameter.js';
import type { Country } from '../../input/countries/country.js';
import { type Path, valueAt } from '../../models/projection/paths.js';
import type { Inputs } from './conditions.js';
import type { Course } from './course.js';

/** How a country's course stands to the UN's. */
export interface UnCourse {
  country: Country;
  /** The year from which other rates than the UN's act. */
  present: number;
  /** The year that is shown at first. */
  opening: number;
  /** The UN's own course, where this one departs from it. */
  own?: Course;
  /** The UN's value in any year, rounded as its control shows it. */
  curves: Record<Curved, (year: number) => number>;
}

/** The rates for which the UN has a curve that a path can follow. */
export type Curved = 'tfr' | 'lifeExpectancy';

export const followsUn = ({ followUn }: Inputs, name: string): boolean =>
  followUn === 'both' ? name === 'tfr' || name === 'lifeExpectancy' : followUn === attributeFor(name);

/** A few points of one of the UN's curves, for its control at rest. */
export const pathOfUn = ({ country, present, curves }: UnCourse, name: Curved): Path =>
  [present, present + 25, country.lastYear].map((year) => [year, curves[name](year)]);

/** How many times the UN's value a path is in some year, if it follows the UN's curve from each of its points to the next. */
export const departureIn = (year: number, path: Path, curve: (year: number) => number): number =>
  valueAt(
    path.map(([at, value]) => [at, value / curve(at)]),
    year,
  );
