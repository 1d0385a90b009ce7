import { rule } from '../../../charts/guides.js';
import { type Series, lines } from '../../../charts/lines.js';
import { DOTTED, dots } from '../../../charts/marks.js';
import { handle } from '../../../figure/handle.js';
import {
  type Surface,
  adjustedTotal,
  cohortTotal,
  meanAge,
  periodTotal,
  yearsOf,
} from '../../../models/lexis/surface.js';
import { sum, tabulate } from '../../../numerics/vectors.js';
import { memoEach } from '../../../runtime/memo.js';
import { type View, isOfBirths } from '../solution.js';
import { OF_COHORT, OF_YEAR, sayTempo, sayTotals, yearAxis } from '../wording.js';

/** A cohort's births are drawn in the year when it reaches the mothers' usual age, and its life in the year of its birth. */
const totalsOf = memoEach((surface: Surface) => {
  const [first, last] = yearsOf(surface);
  const years = tabulate(last - first + 1, (i) => first + i);
  const ages = years.flatMap((year) => meanAge(surface, year) ?? []);
  const lag = Math.round(sum(ages) / ages.length) || (surface.rate === 'fertility' ? 30 : 0);
  return {
    years,
    lag,
    periods: years.map((year) => periodTotal(surface, year)),
    adjusted: years.map((year) => adjustedTotal(surface, year)),
    cohorts: years.map((year) => cohortTotal(surface, year - lag)),
  };
});

/** The total of each year beside that of each cohort. */
export const totals: View = {
  chart(scene) {
    const { solution, words } = scene;
    const { surface, source, year, cohort } = solution;
    const [{ years, lag, periods, adjusted, cohorts }, isBirths] = [totalsOf(surface), isOfBirths(solution)];
    const all: Series[] = [
      { ...OF_YEAR, label: words.t('eachYear'), values: periods },
      { ...OF_COHORT, label: words.t(lag ? 'eachCohortAt' : 'eachCohort', { age: lag }), values: cohorts },
      { ...OF_YEAR, width: 1.5, dash: DOTTED, label: words.t('adjustedTotal'), values: adjusted },
    ];
    const series = all
      .filter(({ values }, i) => !i || values.some(Boolean))
      .map((one) => ({ ...one, named: 'key' as const }));
    const isProjected = source.lastObserved < years[years.length - 1];
    return lines({
      x: { ...yearAxis(scene), values: years },
      y: isBirths
        ? { label: words.t('children_'), unit: 'decimal' }
        : { label: words.t('lifeExpectancy'), unit: 'age', fit: [...periods, ...cohorts] },
      series,
      under: isProjected
        ? [rule('x', source.lastObserved + 0.5, { dash: DOTTED, note: words.t('projected'), side: 1 })]
        : [],
      marks: [dots([[cohort + lag, cohortTotal(surface, cohort) ?? NaN]]), ...handle(year, periodTotal(surface, year))],
      drags: 'year',
      main: { line: 0, at: year },
    });
  },
  sentence: (scene) => `${sayTotals(scene)} ${sayTempo(scene)}`.trim(),
};
