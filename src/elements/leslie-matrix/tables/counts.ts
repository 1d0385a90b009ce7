// A table of counts by year, to be drawn as points on the projection.
import type { Lines } from '../../../charts/lines.js';
import { dots } from '../../../charts/marks.js';
import type { Point } from '../../../charts/types.js';
import type { TableParser } from '../../../figure/data/tables.js';
import { counts as countsByYear } from '../../../i18n/messages/counts.js';
import type { Words } from '../../../i18n/words.js';
import { InputError } from '../../../input/errors.js';
import { analyseInSteps } from '../../../models/matrix/analysis.js';
import type { Frame } from '../../../models/matrix/projection.js';
import { type Matrix, type Vector, scaled, sharesOf } from '../../../numerics/vectors.js';
import { findLast } from '../../../runtime/arrays.js';
import { finish } from '../../../runtime/steps.js';
import { type CountData, type YearCounts, readByYear } from '../../../tables/read-by-year.js';
import type { TableData } from '../../../tables/table-data.js';
import { isLifeTable } from './recognise.js';
import { sorted } from './sorting.js';

export const leslieCounts = {
  sayCounted: 'In {year} the matrix gives {size}, and the count was {count}.',
  countsAreTotals: 'The counts are set against the total of all classes. The matrix is not fitted to them.',
  startsFromCount: 'The projection starts from the first count, shared out among the classes.',
  timeAsSteps: 'Each “{text}” of the table is taken as one step.',
  countsOutside: 'Counts outside the projection are not drawn: {count}.',
  needsMatrix:
    'these are counts by year, and need a matrix to be drawn over. Give one too, as in matrix="0 2; 0.3 0.5".',
};

/** The stable shares of a larger matrix take too long to find while it is being read. */
const MOST_CLASSES_SHARED = 100;

/** Beside another table, `where` and `columns` are for that one. */
function readTables(
  byAge: TableParser['read'],
  ...[tables, values, thousands]: Parameters<TableParser['read']>
): CountData {
  const { counts, others } = sorted(tables, values);
  if (!counts) return byAge(tables, values, thousands);
  const { where = [], columns = [], sexes = [] } = others.length ? {} : values;
  const read = readByYear([counts], { where, columns, sexes, thousands, expected: 'people' });
  if (read.fault || !others.length || !isLifeTable(others[0], values.columns)) return read;
  const data: TableData = byAge(others, values, thousands);
  data.remarks.push(...read.remarks);
  return Object.assign(data, { byYear: read.byYear });
}

/** Some counts, in step with a projection. */
export interface Counted {
  /** Enough to reach the last count. */
  steps: number;
  /** The first count, shared out as some counts by class are; or else as the matrix would. */
  startFor(matrix: Matrix, shape?: Vector): Vector;
  /** The year of a step. */
  yearOf(step: number): number;
  /** The projection's chart, over years and with the counts. */
  drawnOver(spec: Lines, words: Words): Lines;
  sentence(frames: Frame[], words: Words): string | undefined;
  caveats(steps: number, isStart: boolean, words: Words): (string | false | undefined)[];
}

/** @param from The year of the start, if that is not the first count's. */
function inStep(observed: YearCounts, stepYears: number, from = observed.years[0]): Counted {
  const { years, counts, timeHeading, countHeading } = observed;
  const yearOf = (step: number): number => Number((from + step * (timeHeading ? 1 : stepYears)).toPrecision(12));
  const countIn = (year: number): number | null => counts[years.indexOf(year)] ?? null;
  const within = (last: number): Point[] =>
    years.flatMap((year, i): Point[] => (year >= from && year <= last ? [[year, counts[i]]] : []));
  return {
    steps: Math.max(Math.ceil((years[years.length - 1] - from) / (yearOf(1) - from) - 1e-9), 1),
    yearOf,
    startFor(matrix, shape) {
      if (!counts[0]) throw new InputError('nobody', {}, observed.places?.[0]);
      const stable = shape || matrix.length > MOST_CLASSES_SHARED ? undefined : finish(analyseInSteps(matrix)).stable;
      return scaled(sharesOf(shape ?? stable?.distribution ?? matrix.map(() => 1)), counts[0]);
    },
    drawnOver({ x, y, series, marks = [], columns = [], ...rest }, { t }) {
      const dates = x.values.map(yearOf);
      const points = within(dates[dates.length - 1]).map(([year, count]): Point => [
        year,
        y.log ? Math.log(count) : count,
      ]);
      const heights = [...series.flatMap(({ values }) => values), ...points.map(([, height]) => height)];
      return {
        ...rest,
        x: { label: timeHeading ?? t('year'), unit: 'year', whole: true, values: dates },
        y: {
          ...y,
          label: observed.isInMultiples ? (countHeading ?? y.label) : y.label,
          fit: y.log ? heights : [0, ...heights],
        },
        series,
        marks: [...marks, dots(points, { key: t('counted'), radius: points.length > 40 ? 2.5 : 3.5 })],
        columns: [{ label: t('counted'), unit: 'count', at: (row) => countIn(dates[row]) }, ...columns],
      };
    },
    sentence(frames, { t, number }) {
      const last = findLast(frames, ({ step }) => step > 0 && countIn(yearOf(step)) !== null);
      if (!last) return undefined;
      const year = number(yearOf(last.step), 'year');
      const [size, count] = [Math.exp(last.logTotal), countIn(yearOf(last.step))].map((one) => number(one, 'count'));
      return t('sayCounted', {
        year: timeHeading || from < 2 ? `${timeHeading ?? t('year')} ${year}` : year,
        size,
        count,
      });
    },
    caveats(steps, isStart, { t }) {
      const count = years.length - within(yearOf(steps)).length;
      return [
        t('countsAreTotals'),
        isStart && t('startsFromCount'),
        timeHeading && t('timeAsSteps', { text: timeHeading }),
        count > 0 && t('countsOutside', { count }),
      ];
    },
  };
}

/** All that the element does with counts, as one part. */
export const withCounts = { readTables, inStep, messages: { counts: countsByYear, leslieCounts } };
