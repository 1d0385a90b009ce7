// What a canvas can tell of text and colours.
import { type Span, spansOf } from '../../charts/text.js';
import type { Font } from '../../charts/types.js';
import { lazy, memoEach } from '../../numerics/memo.js';
import { sum } from '../../numerics/vectors.js';

const context = lazy(() =>
  Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('2d', {
    willReadFrequently: true,
  }),
);

export const cssFont = (family: string, { italic, size }: Span): string =>
  `${italic ? 'italic ' : ''}${size}px ${family}`;

function spanWidth(family: string, span: Span): number {
  const measurer = context();
  if (!measurer) return span.text.length * span.size;
  measurer.font = cssFont(family, span);
  return measurer.measureText(span.text).width;
}

/** A font that remembers the widths it has measured. Make another when the page's fonts have changed. */
export function measuredFont(family: string, size: number): Font {
  const measure = memoEach(
    (text: string, at: number) => sum(spansOf(text, at).map((span) => spanWidth(family, span))),
    (text, at) => `${at} ${text}`,
  );
  return { family, size, measure };
}

/** Whether any CSS colour is light. */
export function isLight(colour: string): boolean {
  let channels: ArrayLike<string | number> | undefined = /^rgba?\((\d+), (\d+), (\d+)/.exec(colour)?.slice(1);
  const painter = channels ? null : context();
  if (painter) {
    Object.assign(painter, { fillStyle: colour, globalCompositeOperation: 'copy' }).fillRect(0, 0, 1, 1);
    channels = painter.getImageData(0, 0, 1, 1).data;
  }
  return !!channels && 0.3 * Number(channels[0]) + 0.59 * Number(channels[1]) + 0.11 * Number(channels[2]) > 140;
}
