import { write } from '../charts/labels.js';
import { segment } from '../charts/paths.js';
import { pictureMarkup, svgElement } from '../charts/svg.js';
import { lineHeight, wrapped } from '../charts/text.js';
import type { Font, Picture } from '../charts/types.js';
import { unmarked } from '../i18n/rich-text.js';
import type { Scene } from './definition.js';
import type { Figure } from './figure.js';
import { type Inks, resolvedColour } from './inks.js';
import { valuesLine } from './notes.js';
import { colours } from './palette.js';
import { notesOf, warningsOf } from './sharing/notes.js';
import { type DrawnView, sentenceOf } from './views.js';

export const POSTER_MARGIN = 16;

/** A chart with its words under it and every colour spelt out, ready to leave the page. */
export interface Poster {
  picture: Picture;
  title: string;
  width: number;
  height: number;
  font: Font;
  paper: string;
}

/** The words under a picture: paragraphs, in blocks that a rule divides. */
function blocksOf(figure: Figure, scene: Scene, view: string, caption: string): string[][] {
  const equations = figure.definition.views[view].equations?.(scene) ?? [];
  const smallPrint = [...warningsOf(figure, scene), ...notesOf(figure, scene, view), scene.words.t('madeWith')];
  return [
    [caption, sentenceOf(figure, scene)],
    equations.flatMap(({ formula, meaning = '' }) => [formula.replaceAll('  ', ' '), meaning]),
    [valuesLine(figure), smallPrint.join(' ')],
  ]
    .map((paragraphs) => paragraphs.filter(Boolean))
    .filter((paragraphs) => paragraphs.length);
}

function inInks({ box, clipped, shapes, texts, panels }: Picture, inks: Inks): Picture {
  const resolved = <T extends { colour?: string }>(items: T[]): T[] =>
    items.map((item) => ({ ...item, colour: resolvedColour(item.colour, inks) }));
  return {
    box,
    clipped: resolved(clipped),
    shapes: resolved(shapes),
    texts: resolved(texts),
    panels: panels?.map((panel) => inInks(panel, inks)),
  };
}

export function posterOf(
  figure: Figure,
  scene: Scene,
  { view, drawing, frame }: DrawnView,
  { caption, inks }: { caption: string; inks: Inks },
): Poster {
  const { width, font } = frame;
  const blocks = blocksOf(figure, scene, view, caption);
  const picture = inInks(drawing, inks);
  let { height } = frame;
  for (const paragraphs of blocks) {
    height += 8;
    if (paragraphs !== blocks[0])
      picture.shapes.push({ d: segment([0, height], [width, height]), colour: inks.text, opacity: 0.2 });
    for (const paragraph of paragraphs) {
      const lines = wrapped(paragraph, width, font, 40);
      write(picture, font, lines, [0, height + 6], 'start', inks.text);
      height += 6 + lines.length * lineHeight(font);
    }
  }
  return {
    picture,
    title: unmarked(blocks[0][0]),
    width: width + 2 * POSTER_MARGIN,
    height: height + 2 * POSTER_MARGIN,
    font,
    paper: resolvedColour(colours.paper, inks),
  };
}

export function svgOf({ picture, title, width, height, font, paper }: Poster): string {
  const sheet = svgElement('rect', { width, height, fill: paper });
  const content = svgElement(
    'g',
    { transform: `translate(${POSTER_MARGIN} ${POSTER_MARGIN})` },
    pictureMarkup(picture, font.size),
  );
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': `${font.family}, sans-serif`,
    role: 'img',
    'aria-label': title,
  };
  return svgElement('svg', attributes, sheet + content);
}
