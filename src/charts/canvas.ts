import { runsOf } from '../i18n/rich-text.js';
import { SUBSCRIPT, fontOf, widthOf } from './text.js';
import type { Font, Picture, Shape } from './types.js';

/**
 * Paints a picture whose colours are all resolved. Going through an <img> of the SVG would lose the page's web
 * fonts, and a strict content security policy forbids it.
 */
export function paint(context: CanvasRenderingContext2D, { box, clipped, shapes, texts }: Picture, font: Font): void {
  const paintShape = ({ d, colour = '', fill, width = 1, dash, opacity = 1 }: Shape): void => {
    Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: width, globalAlpha: opacity });
    context.setLineDash(dash?.split(' ').map(Number) ?? []);
    if (fill) context.fill(new Path2D(d));
    else context.stroke(new Path2D(d));
  };
  context.lineCap = context.lineJoin = 'round';
  context.save();
  context.rect(box.left, box.top - 2, box.right - box.left, box.bottom - box.top + 4);
  context.clip();
  clipped.forEach(paintShape);
  context.restore();
  shapes.forEach(paintShape);
  context.globalAlpha = 1;
  for (const { text, x, y, anchor, colour = '' } of texts) {
    let left = x - widthOf(text, font) * { start: 0, middle: 0.5, end: 1 }[anchor];
    for (const run of runsOf(text)) {
      Object.assign(context, { fillStyle: colour, font: fontOf(font, run) });
      context.fillText(run.text, left, y + (run.subscript ? SUBSCRIPT.drop * font.size : 0));
      left += context.measureText(run.text).width;
    }
  }
}
