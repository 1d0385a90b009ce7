import { stepped } from '../../../charts/columns.js';
import { line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Point } from '../../../charts/types.js';
import { cohortRates, periodAt, wholeAgesOf } from '../../../models/lexis/surface.js';
import { type Scene, type Solution, type View, isOfBirths } from '../solution.js';
import { OF_COHORT, OF_YEAR, namesOf, rateLabel, sayTotals } from '../wording.js';

const LEAST_GAP = 0.001;

/** The rates of the year and of the cohort, at each whole age. */
function ratesOf({ surface, year, cohort }: Solution): [ofYear: number[], ofCohort: number[]] {
  const ofYear = wholeAgesOf(surface).map(({ group }) => periodAt(surface, year)?.rates[group] ?? NaN);
  return [ofYear, cohortRates(surface, cohort)];
}

/** Where the lines part most, on the scale that they are drawn on. Empty if they hardly do. */
function sayApart({ solution, words }: Scene): string {
  const [ofYear, ofCohort] = ratesOf(solution);
  const gapOf = (a: number, b: number): number => (isOfBirths(solution) ? a - b : Math.log(a / b));
  const gaps = ofYear.map((rate, row) => Math.abs(gapOf(rate, ofCohort[row]))).map((gap) => (gap < Infinity ? gap : 0));
  const widest = Math.max(...gaps);
  const { age } = wholeAgesOf(solution.surface)[gaps.indexOf(widest)];
  return widest > LEAST_GAP ? words.t('sayApart', { age: String(age) }) : '';
}

/** The rates by age of the year, and of the cohort. */
export const schedules: View = {
  chart(scene) {
    const { solution, words } = scene;
    const { surface } = solution;
    const [whole, log, names] = [wholeAgesOf(surface), !isOfBirths(solution), namesOf(scene)];
    const ages = whole.map(({ age }) => age);
    const curves = ratesOf(solution).map((rates, i) => ({
      style: i ? OF_COHORT : OF_YEAR,
      values: rates.map((rate) => (Number.isNaN(rate) ? null : 1000 * rate)),
      points: rates.map((rate, row): Point => [ages[row] + 0.5, log ? Math.log(1000 * rate || NaN) : 1000 * rate]),
    }));
    const isGrouped = whole.length > surface.ages.length;
    const drawn = (points: Point[]): Point[] =>
      isGrouped ? stepped([...points.map(([age, height]): Point => [age - 0.5, height]), [surface.end, NaN]]) : points;
    const x = { label: words.t('age'), unit: 'age' as const };
    return plot({
      x: { ...x, domain: [ages[0], surface.end] },
      y: {
        label: rateLabel(scene),
        log,
        fit: [log ? null : 0, ...curves.flatMap(({ points }) => points.map((point) => point[1]))],
      },
      marks: curves.map(({ points, style }, i) => line(drawn(points), { ...style, key: names[i] })),
      table: tableOf([
        { ...x, values: ages },
        ...curves.map(({ values, style }, i) => ({ label: names[i], colour: style.colour, values })),
      ]),
      probe: { along: 'x', points: (row) => curves.map(({ points }) => points[row]) },
    });
  },
  sentence: (scene) => `${sayTotals(scene)} ${sayApart(scene)}`.trim(),
};
