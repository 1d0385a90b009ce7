import { note, rule } from '../../../charts/guides.js';
import { DOTTED, type Mark, dots, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { shading } from '../../../charts/shading.js';
import type { Point, Style } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import type { Words } from '../../../i18n/words.js';
import { type Surface, periodAt, yearsOf } from '../../../models/lexis/surface.js';
import { tabulate } from '../../../numerics/vectors.js';
import { findLastIndex } from '../../../runtime/arrays.js';
import { memo, memoEach } from '../../../runtime/memo.js';
import type { View } from '../solution.js';
import { OF_COHORT, OF_YEAR, namesOf, rateLabel, sayTotals, yearAxis } from '../wording.js';

/** Death rates are shaded by their logarithm, through so many powers of ten up to 1. */
const POWERS = 4;

/** A new year or cohort does not shade the surface again. */
const shadesOf = memoEach((surface: Surface) =>
  memo((words: Words): Mark[] => {
    const { rate, ages, end, periods } = surface;
    const [first, last] = yearsOf(surface);
    const columns = tabulate(last - first + 1, (i) => periodAt(surface, first + i)?.rates);
    const isLog = rate === 'mortality';
    const depthOf = (value: number): number => (isLog ? Math.max(Math.log10(value) + POWERS, 0.01) : value) || 0;
    return shading({
      columns: columns.length,
      rows: ages.length,
      finest: 300,
      corner: (column, row) => [first + column, ages[row] ?? end],
      value: (column, row) => depthOf(columns[column]?.[row] ?? NaN),
      most: isLog ? POWERS : periods.reduce((most, { rates }) => rates.reduce((a, b) => (b > a ? b : a), most), 0),
      describe(depth, isLast) {
        const value = words.exact(isLog ? 10 ** (depth - POWERS) : depth, 'perThousand');
        return isLast ? words.t(`shade.${rate}`, { value }) : value;
      },
      colour: isLog ? colours.accent : colours.births,
    });
  }),
);

/** A line that stands out from any shade, with a knob to drag it by. */
function pickedOut(ends: Point[], knob: Point, style: Style, name: string): Mark[] {
  const { colour } = style;
  return [
    line(ends, { colour: colours.paper, width: 5, opacity: 0.7 }),
    line(ends, style),
    dots([knob], { colour, radius: 12, opacity: 0.2 }),
    dots([knob], { colour, radius: 5 }),
    note(name, [knob], { gaps: [14, 24, 40] }),
  ];
}

/** The rates by year and age, with a year and a cohort to drag across them. */
export const surface: View = {
  chart(scene) {
    const { solution, words } = scene;
    const { surface: rates, source, year, cohort } = solution;
    const { ages, end, periods } = rates;
    const [first, last] = yearsOf(rates);
    const [ofYear, ofCohort] = namesOf(scene);
    const [youngest, oldest] = [Math.max(ages[0], first - cohort), Math.min(end, last + 1 - cohort)];
    const along = (age: number): Point => [cohort + age, age];
    const cellOf = (index: number): [period: number, group: number] => [
      index % periods.length,
      Math.floor(index / periods.length),
    ];
    const [x, y] = [yearAxis(scene), { label: words.t('age'), unit: 'age' as const }];
    return plot({
      x: { ...x, domain: [first, last + 1] },
      y: { ...y, domain: [ages[0], end] },
      marks: [
        ...shadesOf(rates)(words),
        ...(source.lastObserved < last
          ? [rule('x', source.lastObserved + 1, { dash: DOTTED, note: words.t('projected'), side: 1 })]
          : []),
        ...pickedOut(
          [
            [year + 0.5, ages[0]],
            [year + 0.5, end],
          ],
          [year + 0.5, ages[0] + 0.06 * (end - ages[0])],
          OF_YEAR,
          ofYear,
        ),
        ...pickedOut([along(youngest), along(oldest)], along(oldest - 0.15 * (oldest - youngest)), OF_COHORT, ofCohort),
      ],
      drags: 'year',
      dragsUp: 'cohort',
      dragsEither: ([when, age]) => [when - 0.5, when - age],
      table: {
        columns: [x, y, { label: rateLabel(scene) }],
        length: periods.length * ages.length,
        row(index) {
          const [period, group] = cellOf(index);
          const rate = periods[period].rates[group];
          return [periods[period].from, ages[group], Number.isNaN(rate) ? null : 1000 * rate];
        },
      },
      probe: {
        along: 'both',
        rowsUp: periods.length,
        points(index) {
          const [period, group] = cellOf(index);
          return [[(periods[period].from + periods[period].to) / 2, (ages[group] + (ages[group + 1] ?? end)) / 2]];
        },
        rowAt([when, age]) {
          const group = Math.max(
            findLastIndex(ages, (from) => from <= age),
            0,
          );
          return (
            group * periods.length +
            Math.max(
              findLastIndex(periods, ({ from }) => from <= when),
              0,
            )
          );
        },
      },
    });
  },
  sentence: sayTotals,
};
