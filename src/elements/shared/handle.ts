import { type Mark, dots, rule } from '../../charts/marks.js';
import { colours } from '../../widget/palette.js';

/** The present value of the parameter that a chart drags, on the curve that it moves along. */
export function handle(x: number, y: number | null): Mark[] {
  const colour = colours.accent;
  const at = [[x, y ?? NaN] as const];
  return [
    rule('x', x, { colour, width: 1.5 }),
    dots(at, { colour, radius: 12, opacity: 0.2 }),
    dots(at, { colour, radius: 5.5 }),
  ];
}
