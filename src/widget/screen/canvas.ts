// What a canvas can tell of text and colours.
import { type Span, spansOf } from '../../charts/text.js';
import type { Font } from '../../charts/types.js';
import { sum } from '../../numerics/vectors.js';
import { lazy, memoEach } from '../../runtime/memo.js';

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

/** A computed colour, of any colour space, as red, green and blue from 0 to 255, and its opacity. */
export function channelsOf(colour: string): number[] {
  const [red, green, blue, opacity = 1] = /^rgba?\((.*,.*)\)$/.exec(colour)?.[1].split(',').map(Number) ?? [];
  const painter = red === undefined && context();
  if (!painter) return [red, green, blue, opacity];
  Object.assign(painter, { fillStyle: colour, globalCompositeOperation: 'copy' }).fillRect(0, 0, 1, 1);
  return [...painter.getImageData(0, 0, 1, 1).data].map((channel, i) =>
    i < 3 ? channel : Number((channel / 255).toFixed(2)),
  );
}

export function isLight(colour: string): boolean {
  const [red, green, blue] = channelsOf(colour);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}
