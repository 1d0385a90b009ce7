import type { Axis } from './axes.js';
import { type Mark, line } from './marks.js';

import { type Plot, plot } from './plot.js';
import { type DeferredColumn, tableOf } from './table.js';
import type { Chart, Point, Style } from './types.js';

export interface Series extends Style {
  label: string;
  values: readonly (number | null)[];
  /** Where its name goes. The default is its right end. */
  named?: 'label' | 'note' | 'key' | 'none';
}

export interface Lines extends Pick<Plot, 'drags' | 'dragsFreely' | 'main'> {
  x: Axis & { values: readonly number[] };
  y: Axis;
  series: Series[];
  /** Drawn over the series, and under them. */
  marks?: Mark[];
  under?: Mark[];
  /** More numbers for the table, which are not drawn. */
  columns?: DeferredColumn[];
}

export const zip = (xs: readonly number[], ys: Series['values']): Point[] =>
  xs.map((x, i) => [x, Number.isFinite(ys[i]) ? Number(ys[i]) : NaN]);

/** `heights` are where the series are drawn. */
export function chartOf(spec: Lines, heights: Series['values'][], drawn: Mark[]): Chart {
  const { x, y, series, marks = [], under = [], columns = [], drags, dragsFreely, main } = spec;
  const fromLog = (values: Series['values']): Series['values'] =>
    values.map((value) => (value === null ? null : Math.exp(value)));
  return plot({
    x: { domain: [x.values[0], x.values[x.values.length - 1]], ...x },
    y: { ...y, fit: y.fit ?? (y.log ? [] : ([0] as (number | null)[])).concat(...heights) },
    marks: [...under, ...drawn, ...marks],
    drags,
    dragsFreely,
    main,
    table: tableOf(
      [
        { ...x, values: x.names ?? x.values },
        ...series.map(({ label, colour, values }) => ({
          label,
          colour,
          unit: y.unit,
          values: y.log ? fromLog(values) : values,
        })),
      ],
      columns,
    ),
    probe: { along: 'x', points: (row) => heights.map((values) => [x.values[row], values[row] ?? NaN]) },
  });
}

/** Several quantities against one. */
export function lines(spec: Lines): Chart {
  const drawn = spec.series.map(({ label, named = 'label', values, ...style }) =>
    line(zip(spec.x.values, values), { ...style, [named]: label }),
  );
  return chartOf(
    spec,
    spec.series.map(({ values }) => values),
    drawn,
  );
}
