// One function of age for both populations, in steps.
import type { Axis } from '../../../charts/axes.js';
import { stepped } from '../../../charts/columns.js';
import { type Mark, line } from '../../../charts/marks.js';
import { type PlottedChart, plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Point } from '../../../charts/types.js';
import type { Population } from '../../../models/age-adjustment/standardise.js';
import type { Vector } from '../../../numerics/vectors.js';
import type { Scene } from '../solution.js';
import type { Named } from '../wording.js';

/** Where each group starts, and where the last ends. An open one is drawn to 100, or as wide as the one before. */
export function edgesOf({ ages, end }: Population): number[] {
  const [before = 0, last = before] = ages.slice(-2);
  return [...ages, end < Infinity ? end : Math.max(2 * last - before, 100)];
}

/** Amounts for whole groups, as amounts for each year of age. */
export function perYearOfAge(population: Population, amounts: Vector): number[] {
  const edges = edgesOf(population);
  return amounts.map((amount, i) => amount / (edges[i + 1] - edges[i]));
}

export function byAge(
  { solution, time, words }: Scene,
  y: Axis,
  curves: (Named & { values: Vector })[],
  marks: Mark[] = [],
): PlottedChart {
  const edges = edgesOf(solution.at(time).sides[0]);
  const heights = curves.map(({ values }) => values.map((value) => (y.log ? Math.log(value || NaN) : value)));
  const x = { label: words.t('age'), unit: 'age' as const };
  const outline = (some: number[]): Point[] => stepped(edges.map((age, i) => [age, some[i] ?? NaN]));
  return plot({
    x: { ...x, domain: [edges[0], edges[edges.length - 1]] },
    y: { ...y, fit: [y.log ? null : 0, ...heights.flat()] },
    marks: [...curves.map(({ name, style }, i) => line(outline(heights[i]), { ...style, key: name })), ...marks],
    table: tableOf([
      { ...x, values: edges.slice(0, -1) },
      ...curves.map(({ name, style, values }) => ({ label: name, colour: style.colour, unit: y.unit, values })),
    ]),
    probe: { along: 'x', points: (row) => heights.map((some) => [(edges[row] + edges[row + 1]) / 2, some[row]]) },
  });
}
