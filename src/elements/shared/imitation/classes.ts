import type { Series } from '../../../charts/lines.js';
import { DASHED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import type { Vector } from '../../../numerics/vectors.js';
import type { ImitationScene } from './model.js';

/**
 * One series for each of X₁ Y₁ X₂ Y₂, or P₁ P₂, small families first. Hue is the kind of family; the young are
 * dashed as lines and lighter as layers.
 */
export function classSeries({ solution, words }: ImitationScene, states: Vector[], as: 'lines' | 'layers'): Series[] {
  const keys = solution.hasAges
    ? (['highYoung', 'highAdult', 'lowYoung', 'lowAdult'] as const)
    : (['high', 'low'] as const);
  const series = keys.map((key, i): Series => {
    const isYoung = key.endsWith('Young');
    const look = as === 'lines' ? { dash: isYoung ? DASHED : undefined } : { opacity: isYoung ? 0.3 : 0.58 };
    return {
      ...look,
      label: words.t(key),
      colour: key.startsWith('high') ? colours.high : colours.low,
      values: states.map((state) => state[i]),
    };
  });
  return as === 'layers' ? series.reverse() : series;
}
