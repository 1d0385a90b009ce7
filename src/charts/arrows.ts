import { evenly } from '../numerics/vectors.js';
import type { Area, Mark } from './marks.js';
import { polyline } from './paths.js';
import type { Point, Style } from './types.js';

/** An arrowhead at `tip`, pointing away from `tail`. Both are in pixels. */
export function head(tail: Point, tip: Point): string {
  const angle = Math.atan2(tip[1] - tail[1], tip[0] - tail[0]);
  const corner = (turn: number, reach: number): Point => [
    tip[0] + reach * Math.cos(angle + turn),
    tip[1] + reach * Math.sin(angle + turn),
  ];
  return polyline([corner(0, 5), corner(2.4, 5.5), corner(-2.4, 5.5)]);
}

export interface Arrow extends Style {
  /** Written beside the head, if there is room. */
  text?: string;
  /** Too crowded for a head. */
  bare?: boolean;
}

function drawArrow({ shapes, labels, obstacles }: Area, pixels: Point[], { text, bare, ...style }: Arrow): void {
  const middle = pixels.length >> 1;
  shapes.push({ width: 1.3, ...style, d: polyline(pixels) });
  obstacles.push(pixels);
  if (!bare) shapes.push({ d: head(pixels[middle - 1], pixels[middle]), fill: true, colour: style.colour });
  const sides: Point[] = [
    [0, -1],
    [1, 0],
    [0, 1],
    [-1, 0],
    [1, -1],
    [-1, -1],
  ];
  if (text) labels.push({ text, colour: style.colour, at: [pixels[middle]], sides, gaps: [7] });
}

/** A line through points, with a head half way along. */
export function arrow(points: Point[], options: Arrow): Mark {
  return { draw: (area) => drawArrow(area, points.map(area.toPixels), options) };
}

/** A ring that leaves a point and comes back to it, on the side that `towards` points to on the screen. */
export function loop(point: Point, [dx, dy]: Point, options: Arrow): Mark {
  return {
    draw(area) {
      const [x, y] = area.toPixels(point);
      const ring = evenly(0, 2 * Math.PI, 24).map((turn): Point => {
        const [out, aside] = [13 * (1 - Math.cos(turn)), 10 * Math.sin(turn)];
        return [x + dx * out + dy * aside, y + dy * out + dx * aside];
      });
      drawArrow(area, ring, options);
    },
  };
}
