// A plot within the ends that its author has fixed. What they cut off is marked where it leaves.
import { clamp } from '../../numerics/vectors.js';
import type { Axis } from '../axes.js';
import type { Mark } from '../marks.js';
import { isDrawable, isWithin, polyline } from '../paths.js';
import type { Plot } from '../plot.js';
import type { Box, Domain, Point, Shape } from '../types.js';

/** In the axes' units. */
export interface Limits {
  x?: Domain;
  y?: Domain;
}

/** Arrowheads that would be nearer than this to one another are drawn as one. In pixels. */
const APART = 9;

const isLine = ({ style }: Mark): boolean => !!style && !style.fill;

/** Where the way from a point in a box to one outside it crosses the edge. */
function exitOf({ left, right, top, bottom }: Box, [x0, y0]: Point, [x1, y1]: Point): Point {
  const partTo = (from: number, to: number, edge: number): number => (from === to ? 1 : (edge - from) / (to - from));
  const part = clamp(Math.min(partTo(x0, x1, clamp(x1, left, right)), partTo(y0, y1, clamp(y1, top, bottom))), 0, 1);
  return [x0 + part * (x1 - x0), y0 + part * (y1 - y0)];
}

/** One on the edge that a point lies beyond, and pointing out across it. */
function arrowhead(box: Box, [x, y]: Point, colour?: string): Shape {
  const gaps = [x - box.left, box.right - x, y - box.top, box.bottom - y].map(Math.abs);
  const [dx, dy] = [
    [-1, 0],
    [1, 0],
    [0, -1],
    [0, 1],
  ][gaps.indexOf(Math.min(...gaps))];
  const corner = (out: number, aside: number): Point => [x + out * dx + aside * dy, y + out * dy + aside * dx];
  return { d: polyline([corner(2, 0), corner(-6, 4.5), corner(-6, -4.5)]), fill: true, colour };
}

/** The places at which a mark's line leaves or enters the frame, and those at which its bars are cut short. */
function exitsOf(mark: Mark, box: Box, toPixels: (point: Point) => Point): Point[] {
  const { points = [], tips } = mark;
  const pixels = isLine(mark) ? points.map((point): Point => (isDrawable(point) ? toPixels(point) : [NaN, NaN])) : [];
  const crossings = pixels.slice(1).flatMap((to, i) => {
    const [inner, outer] = isWithin(box, to) ? [to, pixels[i]] : [pixels[i], to];
    return isWithin(box, inner) && isDrawable(outer) && !isWithin(box, outer) ? [exitOf(box, inner, outer)] : [];
  });
  const cut = (tips?.() ?? []).map(toPixels).filter((tip) => isDrawable(tip) && !isWithin(box, tip));
  const onEdge = cut.map(([x, y]): Point => [clamp(x, box.left, box.right), clamp(y, box.top, box.bottom)]);
  return [...crossings, ...onEdge.filter(([x, y], i) => x === cut[i][0] || y === cut[i][1])];
}

/** The height at which a line or a layer comes to the right edge. */
function heightAtEdge(mark: Mark, edge: number): number | undefined {
  const { points = [] } = mark;
  const heights = points.slice(1).flatMap(([x1, y1], i) => {
    const [x0, y0] = points[i];
    return x0 <= edge !== x1 <= edge ? y0 + ((y1 - y0) * (edge - x0)) / (x1 - x0) : [];
  });
  const height = isLine(mark) ? heights[0] : (heights[0] + heights[1]) / 2;
  return Number.isFinite(height) ? height : undefined;
}

function cutOff(mark: Mark, limits: Limits): Mark {
  const { end, points, style } = mark;
  return {
    ...mark,
    end: end && limits.x ? { ...end, y: heightAtEdge(mark, limits.x[1]) ?? end.y } : end,
    draw(area) {
      const { box, toPixels } = area;
      const texts: typeof area.texts = [];
      // Dots and rules keep within the frame by themselves.
      mark.draw({ ...area, texts, shapes: points ? area.shapes : area.clipped });
      area.texts.push(...texts.filter(({ x, y }) => isWithin(box, [x, y])));
      // A level line, or a knob's stem, goes on for ever in any case.
      const isGuide = points?.every(([, y]) => y === points[0][1]) || points?.every(([x]) => x === points[0][0]);
      const marked: Point[] = [];
      for (const [x, y] of isGuide && (style?.width ?? 2) < 1.5 ? [] : exitsOf(mark, box, toPixels)) {
        if (marked.some(([along, down]) => Math.hypot(x - along, y - down) < APART)) continue;
        marked.push([x, y]);
        area.shapes.push(arrowhead(box, [x, y], style?.colour));
      }
    },
  };
}

/** An upright axis for just these marks, and for as much of them as is between two values of x. It is never made longer. */
export function refitted(y: Axis, marks: Mark[], [from, to]: Domain = [-Infinity, Infinity]): Axis {
  const fit = (y.fit ?? []).filter((value): value is number => Number.isFinite(value));
  const [least, most] = [Math.min(...fit), Math.max(...fit)];
  const heights = marks.flatMap((mark) => {
    const inView = [...(mark.points ?? []), ...(mark.tips?.() ?? [])].filter(([x]) => !(x < from || x > to));
    const atEdges = isLine(mark) ? [from, to].map((edge) => heightAtEdge(mark, edge) ?? NaN) : [];
    return [...inView.map(([, height]) => height), ...atEdges].filter((height) => height >= least && height <= most);
  });
  return y.domain || y.names || !heights.length
    ? y
    : { ...y, fit: [...heights, ...(y.log ? [] : fit.filter((one) => !one))] };
}

export function withLimits(plot: Plot, limits: Limits): Plot {
  const { x, y, marks, probe, square } = plot;
  if (!limits.x && !limits.y) return plot;
  const isIn = (value: number, ends?: Domain): boolean =>
    !ends || (value - ends[0]) * (value - ends[1]) <= 1e-9 * (ends[1] - ends[0]) ** 2;
  // The pointer does not find a row that is out of the frame.
  const seen = ([along, up]: Point): Point => [
    isIn(along, limits.x) || probe.along === 'y' ? along : NaN,
    isIn(up, limits.y) || probe.along === 'x' ? up : NaN,
  ];
  return {
    ...plot,
    x: limits.x ? { ...x, domain: limits.x } : x,
    y: limits.y
      ? { ...y, domain: limits.y }
      : limits.x && probe.along === 'x' && !marks.some(({ points, tips }) => !points && !tips)
        ? refitted(y, marks, limits.x)
        : y,
    square: square && !limits.x,
    marks: marks.map((mark) => cutOff(mark, limits)),
    probe: { ...probe, points: (row) => probe.points(row).map(seen) },
  };
}
