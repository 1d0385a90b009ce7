import { rule } from '../../../charts/guides.js';
import { type Mark } from '../../../charts/marks.js';
import { marked } from '../../../i18n/rich-text.js';

/** Upright lines at b₁ and b₂, where they exist and differ, labelled on their outer sides. */
export function thresholdRules({ b1, b2 }: { b1: number | null; b2: number | null }): Mark[] {
  const side = (b1 ?? Infinity) <= (b2 ?? Infinity) ? -1 : 1;
  return [
    rule('x', b1, { note: marked('*b*₁'), opacity: 0.35, side }),
    rule('x', b2 === b1 ? null : b2, { note: marked('*b*₂'), opacity: 0.35, side: -side }),
  ];
}
