// Makes the plots of several runs fit to be seen together: on one kind of scale, within the same ends, and in the same shades.
import type { Axis } from '../axes.js';
import type { Mark } from '../marks.js';
import type { Plot } from '../plot.js';
import type { Point } from '../types.js';

/** A pyramid's axis says in brackets whether its year is estimated or projected, which is no difference of scale. */
const titleOf = ({ label, mirrored }: Axis): string => (mirrored ? label.replace(/\s*[(（].*/, '') : label);

const meaningOf = (axis: Axis): string => JSON.stringify([titleOf(axis), axis.unit, axis.names]);

/** Whether some axes measure the same thing. */
export const areAlike = ([first, ...others]: Axis[]): boolean =>
  others.every((axis) => meaningOf(axis) === meaningOf(first));

/** The label that some axes all have, if they do. Their ticks may still differ, as do the classes of two species. */
export function sharedTitle([first, ...others]: Axis[]): string | undefined {
  const areSame = (of: (axis: Axis) => unknown): boolean => others.every((axis) => of(axis) === of(first));
  if (!areSame(({ unit }) => unit) || !areSame(titleOf)) return undefined;
  return areSame(({ label }) => label) ? first.label : titleOf(first);
}

/** One axis that has room for all of some that are alike. */
export function sharedAxis(axes: Axis[]): Axis {
  const [first] = axes;
  const label = sharedTitle(axes) ?? first.label;
  if (first.names) return first;
  const ends = axes.flatMap(({ domain, fit = [] }) => domain ?? fit);
  if (!axes.every(({ domain }) => domain)) return { ...first, label, domain: undefined, fit: ends };
  return { ...first, label, domain: [Math.min(...(ends as number[])), Math.max(...(ends as number[]))] };
}

const logOf = (value: number | null): number => Math.log(Math.max(value ?? NaN, 0));

const raised = ([x, y]: Point): Point => [x, logOf(y)];

function onLogScale(plot: Plot): Plot {
  const { y, marks, probe } = plot;
  const redrawn = (mark: Mark): Mark => ({
    ...mark,
    points: mark.points?.map(raised),
    end: mark.end && { ...mark.end, y: logOf(mark.end.y) },
    draw: (area) => mark.draw({ ...area, toPixels: (point) => area.toPixels(raised(point)) }),
  });
  const heights = [...(y.domain ?? y.fit ?? []), ...marks.flatMap(({ points = [] }) => points.map(([, up]) => up))];
  return {
    ...plot,
    y: { ...y, log: true, domain: undefined, fit: heights.map(logOf) },
    marks: marks.map(redrawn),
    probe: { ...probe, points: (row) => probe.points(row).map(raised) },
  };
}

/** A view may choose a log scale for one run and not for another. Then all get one. */
export function onOneScale(plots: Plot[]): Plot[] {
  const needsLog = areAlike(plots.map(({ y }) => y)) && plots.some(({ y }) => y.log);
  return plots.map((plot) => (needsLog && !plot.y.log ? onLogScale(plot) : plot));
}

/** One key serves all the panels, so a shade must stand for the same number in each. */
export function inSameShades(plots: Plot[]): Plot[] {
  const scales = plots.map(({ marks }) => marks.find(({ shades }) => shades)?.shades);
  const most = Math.max(...scales.map((scale) => scale?.most ?? 0));
  return plots.map((plot, i) => {
    const shaded = scales[i]?.upTo(most);
    return shaded ? { ...plot, marks: [...shaded, ...plot.marks.filter(({ shades }) => !shades)] } : plot;
  });
}

/** Whether all can be drawn on the same axes. */
export const shareAxes = (plots: Plot[]): boolean =>
  areAlike(plots.map(({ x }) => x)) && areAlike(plots.map(({ y }) => y));
