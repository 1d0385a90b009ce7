import type { Axis } from '../../../charts/axes.js';
import { type Series, lines } from '../../../charts/lines.js';
import { DASHED, rule } from '../../../charts/marks.js';
import type { Chart } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import type { Scene, Solution } from '../solution.js';

export interface Course {
  years: number[];
  series: Series[];
}

/** At most about this many years are drawn. */
const MOST_POINTS = 400;

/** Lines over the years, with the year shown marked, and the first line as it was before the reader's changes. */
export function overTime(
  { solution, words, time, baseline }: Scene,
  y: Axis,
  courseOf: (solution: Solution) => Course,
): Chart {
  const { years, series } = courseOf(solution);
  const authors = baseline();
  if (authors) {
    const before = courseOf(authors);
    const byYear = new Map(before.years.map((year, i) => [year, before.series[0].values[i]]));
    const { colour } = series[0];
    series.push({
      label: words.t('authors'),
      colour,
      dash: DASHED,
      width: 1.3,
      values: years.map((year) => byYear.get(year) ?? null),
    });
  }
  const every = Math.ceil(years.length / MOST_POINTS);
  const thinned = <T>(values: readonly T[]): T[] => values.filter((_, i) => i % every === 0 || i === values.length - 1);
  return lines({
    x: {
      label: words.t('year'),
      unit: 'year',
      whole: true,
      values: thinned(years),
      domain: [solution.startYear, solution.endYear],
    },
    y,
    series: series.map((one) => ({ ...one, values: thinned(one.values) })),
    marks: [rule('x', time > solution.startYear ? time : null, { colour: colours.accent })],
  });
}
