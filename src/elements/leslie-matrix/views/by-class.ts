import type { Axis } from '../../../charts/axes.js';
import type { Rungs } from '../../../charts/bars.js';
import type { Mark } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { type FilledColumn, tableOf } from '../../../charts/table.js';
import type { Chart } from '../../../charts/types.js';
import type { Vector } from '../../../numerics/vectors.js';
import { classAxisLabel, shortNames } from '../classes.js';
import type { Scene } from '../solution.js';

/** Where the largest of some values is, and whether another is as large but for rounding. */
export function largestOf(values: Vector): { index: number; isTied: boolean } {
  const most = values.reduce((a, b) => Math.max(a, b));
  const isTop = (value: number): boolean => value >= most * (1 - 1e-9);
  return { index: values.findIndex(isTop), isTied: values.filter(isTop).length > 1 };
}

export const RUNGS: Rungs = { from: -0.5, height: 1 };

/** A chart with a row for each class, the first at the bottom as in a pyramid. */
export function byClass(scene: Scene, x: Axis, columns: FilledColumn<number>[], marks: Mark[]): Chart {
  const [label, names] = [classAxisLabel(scene), shortNames(scene)];
  return plot({
    x: { ...x, fit: [0, ...columns.flatMap(({ values }) => values)] },
    y: { label, names },
    marks,
    table: tableOf([{ label, values: names }, ...columns.map((column) => ({ ...column, unit: x.unit }))]),
    probe: { along: 'y', points: (row) => columns.map(({ values }) => [values[row], row]) },
  });
}
