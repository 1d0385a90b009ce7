// The lines that stand for several runs, and how they lie to one another.
import { tabulate } from '../../numerics/vectors.js';
import { memoEach } from '../../runtime/memo.js';
import type { Plot } from '../plot.js';
import type { Domain, Point } from '../types.js';
import { shareAxes } from './shared-axes.js';

/** One point for each row of its table, in the axes' units. */
export const mainPoints = memoEach(({ table, probe, main }: Plot): Point[] =>
  tabulate(table.length, (row) => probe.points(row)[main?.line ?? 0]),
);

/** Whether each has a main line, and all of those show the same thing. */
export const canOverlay = (plots: Plot[]): boolean =>
  plots.every(({ main }) => main && main.label === plots[0].main?.label) && shareAxes(plots);

const isClose = (one: number, other: number): boolean =>
  Object.is(one, other) || Math.abs(one - other) <= 1e-9 * Math.max(Math.abs(one), Math.abs(other));

export const areSamePoints = (some: Point[], others: Point[]): boolean =>
  some.length === others.length && some.every(([x, y], i) => isClose(x, others[i][0]) && isClose(y, others[i][1]));

/** The height of a line at some x, as it is drawn. NaN beyond its ends, and in its gaps. */
export function heightAt(points: Point[], x: number, isStepped = false): number {
  let [low, high] = [0, points.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle][0] < x && !isClose(points[middle][0], x)) low = middle + 1;
    else high = middle;
  }
  const [[x0, y0] = [NaN, NaN], [x1, y1]] = [points[low - 1], points[low]];
  if (isClose(x1, x)) return y1;
  if (!(x0 < x && x < x1)) return NaN;
  return isStepped ? y0 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** The number that a height on a plot stands for. */
export const valueAt = ({ y }: Plot, height: number): number => (y.log ? Math.exp(height) : height);

/** Places that differ only by rounding have the same key. */
export const keyOf = (place: number): number => Number(place.toPrecision(10));

export interface Gap {
  x: number;
  /** Of each run's line there. */
  heights: number[];
}

/** Where the lines are furthest apart, among the places at which every one has been worked out. */
export function widestGap(plots: Plot[], [from, to]: Domain = [-Infinity, Infinity]): Gap | undefined {
  const lines = plots.map(mainPoints);
  const isOneGrid = lines.every(
    (line) => line.length === lines[0].length && line.every(([x], i) => x === lines[0][i][0]),
  );
  const byPlace = isOneGrid ? [] : lines.map((line) => new Map(line.map(([x, y]) => [keyOf(x), y])));
  let widest: (Gap & { width: number }) | undefined;
  lines[0].forEach(([x], row) => {
    const heights = isOneGrid ? lines.map((line) => line[row][1]) : byPlace.map((line) => line.get(keyOf(x)) ?? NaN);
    const width = Math.max(...heights) - Math.min(...heights);
    if (
      x >= from &&
      x <= to &&
      width < Infinity &&
      width >= (plots[0].main?.isStepped ? 1 + 1e-9 : 1 - 1e-9) * (widest?.width ?? 0)
    )
      widest = { x, heights, width };
  });
  return widest;
}
