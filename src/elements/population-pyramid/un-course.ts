import type { Country } from '../../input/countries/country.js';
import type { Path } from '../../models/projection/paths.js';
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
  /** A few points of the UN's paths, for their controls at rest. */
  paths: Record<'tfr' | 'lifeExpectancy', Path>;
}
