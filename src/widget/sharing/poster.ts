import { html, render } from 'lit';
import { paint } from '../../charts/canvas.js';
import { write } from '../../charts/labels.js';
import { segment } from '../../charts/paths.js';
import { pictureTemplate } from '../../charts/svg.js';
import { lineHeight, wrapped } from '../../charts/text.js';
import type { Font, Picture } from '../../charts/types.js';
import { unmarked } from '../../i18n/rich-text.js';
import { type Hue, PALETTE } from '../palette.js';
import type { Shown } from '../stage.js';
import { isLight } from '../viewport.js';

const MARGIN = 16;

/** A chart with its words under it and every colour spelt out, ready to leave the page. */
export interface Poster {
  picture: Picture;
  title: string;
  width: number;
  height: number;
  font: Font;
  paper: string;
}

/**
 * @param blocks Paragraphs, in blocks that a rule divides.
 * @param figure The element to take colours from, if the figure is on a page.
 */
export function posterOf({ drawing, frame }: Shown, blocks: string[][], figure?: Element | null): Poster {
  const { width, font } = frame;
  const style = figure && getComputedStyle(figure);
  const ink = style?.color || '#000000';
  const resolve = (colour = ''): string => {
    const hue = /--_(\w+)/.exec(colour)?.[1] as Hue | undefined;
    return hue ? style?.getPropertyValue(`--demography-${hue}`).trim() || PALETTE[hue][Number(isLight(ink))] : ink;
  };
  const resolved = <T extends { colour?: string }>(items: T[]): T[] =>
    items.map((item) => ({ ...item, colour: resolve(item.colour) }));
  const picture = {
    box: drawing.box,
    clipped: resolved(drawing.clipped),
    shapes: resolved(drawing.shapes),
    texts: resolved(drawing.texts),
  };
  let { height } = frame;
  for (const paragraphs of blocks) {
    height += 8;
    if (paragraphs !== blocks[0])
      picture.shapes.push({ d: segment([0, height], [width, height]), colour: ink, opacity: 0.2 });
    for (const paragraph of paragraphs) {
      const lines = wrapped(paragraph, width, font, 40);
      write(picture, font, lines, [0, height + 6], 'start', ink);
      height += 6 + lines.length * lineHeight(font);
    }
  }
  return {
    picture,
    title: unmarked(blocks[0][0]),
    width: width + 2 * MARGIN,
    height: height + 2 * MARGIN,
    font,
    paper: resolve('--_paper'),
  };
}

export function svgOf({ picture, title, width, height, font, paper }: Poster): string {
  const holder = document.createElement('div');
  render(
    html`<svg width=${width} height=${height} viewBox="0 0 ${width} ${height}" font-family="${font.family}, sans-serif" role="img" aria-label=${title}>
      <rect width=${width} height=${height} fill=${paper} />
      <g transform="translate(${MARGIN} ${MARGIN})">${pictureTemplate(picture, font.size)}</g>
    </svg>`,
    holder,
  );
  const markup = new XMLSerializer().serializeToString(holder.children[0]);
  // Lit's markers are noise, and XML forbids control characters even in text.
  return markup.replace(/<!--.*?-->|(?![\t\n\r])\p{Cc}/gu, '');
}

/** At twice the size, to be sharp on paper and on phones. */
export function pngOf({ picture, width, height, font, paper }: Poster): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), { width: 2 * width, height: 2 * height });
  const context = canvas.getContext('2d');
  if (context) {
    Object.assign(context, { fillStyle: paper }).fillRect(0, 0, canvas.width, canvas.height);
    context.setTransform(2, 0, 0, 2, 2 * MARGIN, 2 * MARGIN);
    paint(context, picture, font);
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('No PNG could be made.')))),
  );
}
