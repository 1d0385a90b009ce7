import type { Axis } from './axes.js';
import { type Mark, line, region } from './marks.js';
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

const zip = (xs: readonly number[], ys: Series['values']): Point[] =>
  xs.map((x, i) => [x, Number.isFinite(ys[i]) ? Number(ys[i]) : NaN]);

/** `heights` are where the series are drawn. */
function chartOf(spec: Lines, heights: Series['values'][], drawn: Mark[]): Chart {
  const { x, y, series, marks = [], under = [], columns = [], drags, dragsFreely, main } = spec;
  const fromLog = (values: Series['values']): Series['values'] =>
    values.map((value) => (value === null ? null : Math.exp(value)));
  return plot({
    x: { domain: [x.values[0], x.values[x.values.length - 1]], ...x },
    y: { fit: (y.log ? [] : ([0] as (number | null)[])).concat(...heights), ...y },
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

/** Quantities piled on one another, the first at the bottom. */
export function stack(spec: Lines): Chart {
  const xs = spec.x.values;
  const levels = [xs.map(() => 0)];
  const drawn = spec.series.map(({ label, named, values, colour, opacity }, i): Mark => {
    const below = levels[i];
    const above = (levels[i + 1] = below.map((level, k) => level + (values[k] ?? 0)));
    const layer = region([...zip(xs, above), ...zip(xs, below).reverse()], {
      colour,
      opacity,
      key: named === 'key' ? label : undefined,
    });
    if (named) return layer;
    return { ...layer, end: { text: label, colour, y: (below[xs.length - 1] + above[xs.length - 1]) / 2 } };
  });
  return chartOf(spec, levels.slice(1), drawn);
}
