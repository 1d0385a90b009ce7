import { clipOf } from '../../charts/paths.js';
import { spansOf, widthOf } from '../../charts/text.js';
import type { Font, Picture, Shape } from '../../charts/types.js';
import { POSTER_MARGIN, type Poster } from '../../figure/poster.js';
import { cssFont } from '../screen/canvas.js';

/**
 * Paints a picture whose colours are all resolved. Going through an <img> of the SVG would lose the page's web
 * fonts, and a strict content security policy forbids it.
 */
function paint(context: CanvasRenderingContext2D, picture: Picture, font: Font): void {
  const { box, clipped, shapes, texts, panels = [] } = picture;
  for (const panel of panels) paint(context, panel, font);
  const paintShape = ({ d, colour = '', fill, width = 1, dash, isSquare, opacity = 1 }: Shape): void => {
    Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: width, globalAlpha: opacity });
    context.lineCap = isSquare ? 'butt' : 'round';
    context.setLineDash(dash?.split(' ').map(Number) ?? []);
    if (fill) context.fill(new Path2D(d));
    else context.stroke(new Path2D(d));
  };
  context.lineJoin = 'round';
  context.save();
  context.beginPath();
  context.rect(...clipOf(box));
  context.clip();
  clipped.forEach(paintShape);
  context.restore();
  shapes.forEach(paintShape);
  context.globalAlpha = 1;
  for (const { text, x, y, anchor, colour = '' } of texts) {
    let left = x - widthOf(text, font) * { start: 0, middle: 0.5, end: 1 }[anchor];
    let baseline = y;
    for (const span of spansOf(text, font.size)) {
      baseline += span.drop;
      Object.assign(context, { fillStyle: colour, font: cssFont(font.family, span) });
      context.fillText(span.text, left, baseline);
      left += context.measureText(span.text).width;
    }
  }
}

/** At twice the size, to be sharp on paper and on phones. */
export function pngOf({ picture, width, height, font, paper }: Poster): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * width, height: 2 * height });
  const context = canvas.getContext('2d');
  if (context) {
    Object.assign(context, { fillStyle: paper }).fillRect(0, 0, canvas.width, canvas.height);
    context.setTransform(2, 0, 0, 2, 2 * POSTER_MARGIN, 2 * POSTER_MARGIN);
    paint(context, picture, font);
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('No PNG could be made.')))),
  );
}
