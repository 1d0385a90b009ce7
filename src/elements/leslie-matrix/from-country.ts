import { GROUP_YEARS, POPULATION_AGES } from '../../input/countries/format.js';
import { InputError } from '../../input/errors.js';
import { MOST_CLASSES } from '../../input/limits.js';
import { birthFlow } from '../../models/matrix/birth-flow.js';
import { regrouped } from '../../models/projection/pyramid.js';
import type { CountryYear } from '../shared/people/country-year.js';
import type { Source } from './source.js';

/** A step must be shorter than a generation. */
const LONGEST_STEP = 20;

/** The matrix of a country's women, in classes of some width. */
export function fromCountry({ country, year, rates }: CountryYear, femaleShare: number, width = GROUP_YEARS): Source {
  const classes = Math.ceil(Math.max(...POPULATION_AGES) / width) + 1;
  if (classes > MOST_CLASSES)
    throw new InputError('tooManyClasses', { count: classes, most: MOST_CLASSES }, { name: 'step-years' });
  if (width > LONGEST_STEP)
    throw new InputError('tooBig', { text: String(width), most: LONGEST_STEP }, { name: 'step-years' });
  return {
    ...birthFlow({ mortality: rates.mortality('female'), fertility: rates.fertility, femaleShare, width, classes }),
    kind: 'flow',
    isLifeTable: true,
    countsSons: true,
    width,
    firstAge: 0,
    start: regrouped(country.peopleIn(year), 'female', width, classes),
  };
}
