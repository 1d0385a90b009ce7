// A picture as the text of an SVG, for files. On a page, Lit draws the same picture.
import { type Span, spansOf } from './text.js';
import type { Box, Picture, Shape, Text } from './types.js';

const ENTITIES: Record<string, string | undefined> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML forbids control characters, even as entities. */
const escapedXml = (text: string): string =>
  text.replace(/[&<>"]|(?![\t\n\r])\p{Cc}/gu, (sign) => ENTITIES[sign] ?? '');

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

/** The plotting area, with room for a line that runs along its top or bottom. */
export const clipOf = ({ left, right, top, bottom }: Box): [x: number, y: number, width: number, height: number] => [
  left,
  top - 2,
  right - left,
  bottom - top + 4,
];

function shapeMarkup({ d, colour = 'currentColor', fill, width = 1, dash, isSquare, opacity }: Shape): string {
  const paint = { fill: fill ? colour : 'none', stroke: fill ? 'none' : colour };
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
  const style = { dy: drop, 'font-style': italic ? 'italic' : 'normal', 'font-size': size };
  return italic || subscript || drop ? svgElement('tspan', style, escapedXml(text)) : escapedXml(text);
}

function textMarkup({ text, x, y, anchor, colour = 'currentColor' }: Text, size: number): string {
  const place = { x: x.toFixed(1), y: y.toFixed(1), 'text-anchor': anchor };
  return svgElement('text', { ...place, fill: colour }, spansOf(text, size).map(spanMarkup).join(''));
}

export function pictureMarkup({ box, clipped, shapes, texts }: Picture, fontSize: number): string {
  const clip = clipOf(box);
  const [x, y, width, height] = clip;
  const parts = [
    svgElement('svg', { x, y, width, height, viewBox: clip.join(' ') }, clipped.map(shapeMarkup).join('')),
    ...shapes.map(shapeMarkup),
    ...texts.map((text) => textMarkup(text, fontSize)),
  ];
  return svgElement(
    'g',
    { 'stroke-linecap': 'round', 'stroke-linejoin': 'round', 'font-size': fontSize },
    parts.join(''),
  );
}
