import { type Mark, dots, line } from '../charts/marks.js';
import type { Point } from '../charts/types.js';
import { colours } from './palette.js';

/** The present value of the parameter that a chart drags: a knob at each height, on a stem from the axis. */
export function handle(x: number, ...heights: (number | null)[]): Mark[] {
  const colour = colours.accent;
  const knobs = heights.map((y): Point => [x, y ?? NaN]);
  return [
    line([[x, -Infinity], ...knobs], { colour, width: 1.25 }),
    dots(knobs, { colour, radius: 12, opacity: 0.2 }),
    dots(knobs, { colour, radius: 5.5 }),
  ];
}
