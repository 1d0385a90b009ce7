import { line } from 'd3-shape';
import type { Point } from './types.js';

const round = (pixels: number): number => Math.round(pixels * 10) / 10;

export const isDrawable = ([x, y]: Point): boolean => Number.isFinite(x + y);

const generator = line<Point>(
  (point) => round(point[0]),
  (point) => round(point[1]),
)
  .defined(isDrawable)
  .digits(null);

/** SVG path data through points in pixels, with a gap wherever one does not exist. */
export const polyline = (points: Point[]): string => generator(points) ?? '';

export const segment = (from: Point, to: Point): string => polyline([from, to]);

export function rectangle([x0, y0]: Point, [x1, y1]: Point): string {
  return `M${round(x0)},${round(y0)}H${round(x1)}V${round(y1)}H${round(x0)}Z`;
}

export function circle([x, y]: Point, radius: number): string {
  const half = (dx: number): string => `a${radius},${radius} 0 1 0 ${dx},0`;
  return `M${round(x - radius)},${round(y)}${half(2 * radius)}${half(-2 * radius)}`;
}
