import type { Axis } from '../../../charts/axes.js';
import { band, rule } from '../../../charts/guides.js';
import { type Series, lines } from '../../../charts/lines.js';
import { DASHED } from '../../../charts/marks.js';
import type { MainLine } from '../../../charts/plot.js';
import type { Chart } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import type { Scene, Solution } from '../solution.js';
import { comparisonOf } from './comparison.js';

export interface Course {
  years: number[];
  series: Series[];
}

/** At most about this many years are drawn. */
const MOST_POINTS = 400;

/** Lines over the years, with the year shown marked, and the first line as it would be without the changes. */
export function overTime(scene: Scene, y: Axis, courseOf: (solution: Solution) => Course, main?: MainLine): Chart {
  const { solution, words, time } = scene;
  const { years, series } = courseOf(solution);
  const other = comparisonOf(scene);
  if (other) {
    const before = courseOf(other.course);
    const byYear = new Map(before.years.map((year, i) => [year, before.series[0].values[i]]));
    const { colour } = series[0];
    series.push({
      label: other.label,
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
    main: main && { ...main, at: time },
    series: series.map((one) => ({ ...one, values: thinned(one.values) })),
    marks: [
      ...(solution.un
        ? [band(solution.un.country.lastEstimate, solution.endYear, { note: words.t('projection') })]
        : []),
      rule('x', time > solution.startYear ? time : null, { colour: colours.accent }),
    ],
  });
}
