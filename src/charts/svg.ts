// A picture as the text of an SVG, for files. On a page, Lit draws the same picture.
import { clipOf } from './paths.js';
import { type Span, spansOf } from './text.js';
import type { Picture, Shape, Text } from './types.js';

const ENTITIES: Record<string, string | undefined> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML forbids control characters, even as entities. */
export const escapedXml = (text: string): string =>
  text.replace(/[&<>"\p{Cs}\ufffe\uffff]|(?![\t\n\r])\p{Cc}/gu, (sign) => ENTITIES[sign] ?? '');

/** An element, without the attributes that are undefined. Its content is markup already. */
export function svgElement(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content = '',
): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapedXml(String(value))}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}` : '/'}>`;
}

/** The attributes that paint a mark. */
export type Painter = (property: 'fill' | 'stroke', colour?: string) => Record<string, string | undefined>;

const asGiven: Painter = (property, colour = 'currentColor') => ({ [property]: colour });

function shapeMarkup({ d, colour, fill, width = 1, dash, isSquare, opacity }: Shape, painter: Painter): string {
  const paint = { fill: 'none', stroke: 'none', ...painter(fill ? 'fill' : 'stroke', colour) };
  return svgElement('path', {
    d,
    ...paint,
    'stroke-width': width,
    'stroke-dasharray': dash,
    'stroke-linecap': isSquare ? 'butt' : undefined,
    opacity,
  });
}

function spanMarkup({ text, italic, subscript, drop, size }: Span): string {
  // librsvg would drop the spaces at a span's ends.
  const space = /^ | $/.test(text) ? 'preserve' : undefined;
  const style = { dy: drop, 'font-style': italic ? 'italic' : 'normal', 'font-size': size, 'xml:space': space };
  return italic || subscript || drop ? svgElement('tspan', style, escapedXml(text)) : escapedXml(text);
}

function textMarkup({ text, x, y, anchor, colour }: Text, size: number, painter: Painter): string {
  const place = { x: x.toFixed(1), y: y.toFixed(1), 'text-anchor': anchor };
  return svgElement('text', { ...place, ...painter('fill', colour) }, spansOf(text, size).map(spanMarkup).join(''));
}

export function pictureMarkup(picture: Picture, fontSize: number, painter = asGiven): string {
  const { box, clipped, shapes, texts, panels = [] } = picture;
  // Pandoc would write d="" as a bare d, which is not XML.
  const paths = (some: Shape[]): string =>
    some
      .filter(({ d }) => d)
      .map((shape) => shapeMarkup(shape, painter))
      .join('');
  const clip = clipOf(box);
  const [x, y, width, height] = clip;
  const parts = [
    ...panels.map((panel) => pictureMarkup(panel, fontSize, painter)),
    svgElement('svg', { x, y, width, height, viewBox: clip.join(' ') }, paths(clipped)),
    paths(shapes),
    ...texts.map((text) => textMarkup(text, fontSize, painter)),
  ];
  return svgElement(
    'g',
    { 'stroke-linecap': 'round', 'stroke-linejoin': 'round', 'font-size': fontSize },
    parts.join(''),
  );
}
