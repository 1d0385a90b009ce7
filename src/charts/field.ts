// Marks that show a function of the whole plane: its direction, and where it is 0. They fill whatever frame they get.
import { evenly } from '../numerics/vectors.js';
import { head } from './arrows.js';
import { type Mark, type Naming, line } from './marks.js';
import { isWithin } from './paths.js';
import type { Point, Style } from './types.js';

/** About so many pixels lie between two arrows. */
const SPACING = 44;

/** Small arrows, all of one length, that point where a state would move. */
export function directions(velocityAt: (point: Point) => Point, style: Style = {}): Mark {
  return {
    draw({ box: { left, right, top, bottom }, fromPixels, clipped }) {
      const [[x0, y0], [x1, y1]] = [fromPixels([left, bottom]), fromPixels([right, top])];
      const [width, height] = [right - left, bottom - top];
      const [across, down] = [width, height].map((length) => Math.max(Math.round(length / SPACING), 3));
      const round = (pixels: number): number => Math.round(10 * pixels) / 10;
      let d = '';
      for (let i = 0.5; i < across; i++)
        for (let j = 0.5; j < down; j++) {
          const [dx, dy] = velocityAt([x0 + ((x1 - x0) * i) / across, y0 + ((y1 - y0) * j) / down]);
          const [east, south] = [(dx * width) / (x1 - x0), (-dy * height) / (y1 - y0)];
          const speed = Math.hypot(east, south);
          const [u, v] = [east / speed, south / speed];
          const [x, y] = [left + (width * i) / across, bottom - (height * j) / down];
          const at = (along: number, aside: number): string =>
            `${round(x + along * u - aside * v)},${round(y + along * v + aside * u)}`;
          if (speed > 0 && speed < Infinity) d += `M${at(-7, 0)} ${at(7, 0)} ${at(3, 2.6)}M${at(7, 0)} ${at(3, -2.6)}`;
        }
      clipped.push({ width: 1, opacity: 0.35, ...style, d });
    },
  };
}

/** Arrowheads, each at one point and facing another. */
export function heads(ways: (readonly [from: Point, to: Point])[], style: Style = {}): Mark {
  return {
    draw({ toPixels, clipped }) {
      const moving = ways.filter(([from, to]) => from[0] - to[0] || from[1] - to[1]);
      clipped.push({
        ...style,
        fill: true,
        d: moving.map(([from, to]) => head(toPixels(from), toPixels(to))).join(''),
      });
    },
  };
}

/** A few arrowheads on a line, well apart, to show which way it runs. */
export function headsAlong(points: Point[]): Mark {
  return {
    draw({ toPixels, box, clipped }) {
      const placed: Point[] = [];
      let [d, before, gone] = ['', toPixels(points[0]), 110];
      for (let i = 1; i < points.length && placed.length < 3; i++) {
        const pixel = toPixels(points[i]);
        const apart = (other: Point): number => Math.hypot(pixel[0] - other[0], pixel[1] - other[1]);
        if ((gone += apart(before)) > 170 && isWithin(box, pixel) && placed.every((other) => apart(other) > 80)) {
          [d, gone] = [d + head(before, pixel), 0];
          placed.push(pixel);
        }
        before = pixel;
      }
      clipped.push({ fill: true, d });
    },
  };
}

const CELLS = 24;

/** Joins segments into lines, at the edges of the grid that they share. */
function joined(neighbours: Map<number, number[]>): number[][] {
  const left = new Set(neighbours.keys());
  const ends = [...left].filter((edge) => neighbours.get(edge)?.length === 1);
  return [...ends, ...left].flatMap((start) => {
    const chain: number[] = [];
    for (let edge: number | undefined = start; edge !== undefined && left.delete(edge);) {
      chain.push(edge);
      edge = neighbours.get(edge)?.find((next) => left.has(next));
    }
    const isRing = chain.length > 2 && neighbours.get(chain[chain.length - 1])?.includes(start);
    return chain.length ? [isRing ? [...chain, start] : chain] : [];
  });
}

/** The lines on which a function is 0, by marching squares. d3-contour would add 2.9 kB, and close each along the frame. */
function zerosOf(f: (point: Point) => number, xs: number[], ys: number[]): Point[][] {
  const size = xs.length;
  const heights: number[] = [];
  for (const y of ys) for (const x of xs) heights.push(f([x, y]));
  const [points, neighbours] = [new Map<number, Point>(), new Map<number, number[]>()];
  /** An edge is twice the number of its first corner, and one more if it is upright. */
  function isCrossed(edge: number): boolean {
    const [from, isUpright] = [edge >> 1, edge & 1];
    const [a, b] = [heights[from], heights[from + (isUpright ? size : 1)]];
    if (a > 0 === b > 0 || !Number.isFinite(a + b)) return false;
    const [i, j, part] = [from % size, Math.floor(from / size), a / (a - b)];
    const at = (share: number): Point =>
      isUpright ? [xs[i], ys[j] + share * (ys[j + 1] - ys[j])] : [xs[i] + share * (xs[i + 1] - xs[i]), ys[j]];
    // A second guess makes a curve smooth, and tells a zero from a pole.
    const there = f(at(part));
    if (!(Math.abs(there) <= Math.max(Math.abs(a), Math.abs(b)))) return false;
    points.set(
      edge,
      at(there > 0 === a > 0 ? part + ((1 - part) * there) / (there - b || 1) : (part * a) / (a - there || 1)),
    );
    return true;
  }
  for (let j = 0; j < size - 1; j++)
    for (let i = 0, k = j * size; i < size - 1; i++, k++) {
      const sign = heights[k] > 0;
      if (sign === heights[k + 1] > 0 && sign === heights[k + size] > 0 && sign === heights[k + size + 1] > 0) continue;
      const edges = [2 * k, 2 * k + 3, 2 * (k + size), 2 * k + 1].filter((edge) => points.has(edge) || isCrossed(edge));
      for (const [n, edge] of edges.slice(0, edges.length & 6).entries())
        neighbours.set(edge, [...(neighbours.get(edge) ?? []), edges[n ^ 1]]);
    }
  return joined(neighbours).map((chain) => chain.map((edge) => points.get(edge) as Point));
}

/** Where a function is 0. */
export function contour(f: (point: Point) => number, options: Style & Naming): Mark {
  return {
    key: line([], options).key,
    draw(area) {
      const { left, right, top, bottom } = area.box;
      // Just inside the frame, since a rate per head has no value on an axis.
      const [from, to] = [area.fromPixels([left + 1e-6, bottom - 1e-6]), area.fromPixels([right, top])];
      const [xs, ys] = [0, 1].map((axis) => evenly(from[axis], to[axis], CELLS));
      for (const points of zerosOf(f, xs, ys)) line(points, options).draw(area);
    },
  };
}
