// What the figures of counts by year have in common.
import { nice, tickStep } from 'd3-array';
import type { Axis } from '../../../charts/axes.js';
import { type Mark, dots } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import type { Given } from '../../../figure/definition.js';
import type { Parameter, SliderRange } from '../../../figure/parameter.js';
import type { common } from '../../../i18n/messages/common.js';
import type { counts } from '../../../i18n/messages/counts.js';
import type { Words } from '../../../i18n/words.js';
import { total } from '../../../models/projection/pyramid.js';
import { tabulate } from '../../../numerics/vectors.js';
import type { YearCounts } from '../../../tables/read-by-year.js';
import { type CountryYear, countryYear, countryYearIn, takesCountry } from '../people/country-year.js';

type CountWords = Words<keyof typeof counts | keyof typeof common>;

export function timeAxis({ t }: CountWords, observed?: YearCounts): Axis {
  return { label: observed?.timeHeading ?? t(observed ? 'year' : 'time'), unit: 'year' };
}

export const sizeAxis = ({ t }: CountWords, observed?: YearCounts): Axis => ({
  label: observed?.countHeading ?? t('size'),
  unit: 'count',
});

export const countDots = ({ t }: CountWords, points: Point[]): Mark =>
  dots(points, { key: points.length ? t('counted') : undefined, radius: points.length > 40 ? 2 : 3, opacity: 0.8 });

export const unitCaveats = ({ t }: CountWords, observed?: YearCounts): (string | false | undefined)[] => [
  observed?.timeHeading && t('notInYears', { text: observed.timeHeading }),
  observed?.isInMultiples && t('notInOnes', { text: observed.countHeading ?? '' }),
];

/** In a group it is shared with the other figures of counts alone, and so never displaces their own for a pyramid's. */
export const countedCountry = (gives: readonly string[]): Parameter<string | undefined> => ({
  ...takesCountry(...gives),
  meaning: 'counts',
});

/** Each kind of figure needs its own least number of counts, so a group shares this within a kind. */
export const lastCountedYear = { ...countryYear, meaning: undefined };

/** A country's totals, from the UN's first year to the one that is asked for. An author's table outranks it. */
export function countsOfCountry(
  given: Given,
  values: { year?: number },
): { place: CountryYear; observed: YearCounts } | undefined {
  const place = given.tables.length ? undefined : countryYearIn(given, values, [], values.year);
  if (!place) return undefined;
  const { firstYear, peopleIn } = place.country;
  const years = tabulate(place.year - firstYear + 1, (i) => firstYear + i);
  return { place, observed: { years, counts: years.map((year) => total(peopleIn(year))) } };
}

export function countryCountsCaveat({ t, language }: CountWords, place?: CountryYear): string | undefined {
  if (!place) return undefined;
  const { country, year } = place;
  const details = { country: country.nameIn(language), from: String(country.firstYear), to: String(year) };
  return t(year > country.lastEstimate ? 'unCounts.projection' : 'unCounts.estimate', details);
}

/** A model that is followed for longer again than its counts lasted is a guess. */
export function reachCaveat(
  { t, amount }: CountWords,
  observed: YearCounts | undefined,
  yearsPast: number,
): string | false {
  const span = observed ? observed.years[observed.years.length - 1] - observed.years[0] : Infinity;
  return yearsPast > span && t('farBeyond', { span: amount(span, 'years'), reach: amount(yearsPast, 'years') });
}

/** A year for a sentence: of the calendar if there are counts, and otherwise counted from the start. */
export function yearText({ t, number }: CountWords, year: number, observed?: YearCounts): string {
  const text = number(year, 'year');
  return observed && !observed.timeHeading && observed.years[0] > 1 ? text : t('yearNumber', { year: text });
}

/** A slider in round steps, to a round number at or past `reach`. It starts at 0, or so many steps above. */
export function sliderTo(reach: number, stepsAboveZero = 0): SliderRange {
  const step = 10 ** Math.floor(Math.log10(tickStep(0, reach, 100)));
  const [fine, end] = [step, nice(0, reach, 8)[1]].map((value) => Number(value.toPrecision(6)));
  return [stepsAboveZero * fine, end, fine];
}

/** Sliders' ends follow the author's values, and so hold still while the reader's move; but not for another country. */
export function authorsScale<S extends { place?: CountryYear }>(solution: S, baseline?: S): S {
  return baseline && baseline.place?.country === solution.place?.country ? baseline : solution;
}
