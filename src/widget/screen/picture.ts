import { type SVGTemplateResult, nothing, svg } from 'lit';
import { clipOf } from '../../charts/paths.js';
import { spansOf } from '../../charts/text.js';
import type { Picture, Shape, Text } from '../../charts/types.js';

export function shapeTemplate({
  d,
  colour = 'currentColor',
  fill,
  width = 1,
  dash,
  isSquare,
  opacity,
}: Shape): SVGTemplateResult {
  return svg`<path d=${d} fill=${fill ? colour : 'none'} stroke=${fill ? 'none' : colour} stroke-width=${width}
    stroke-dasharray=${dash ?? nothing} stroke-linecap=${isSquare ? 'butt' : nothing} opacity=${opacity ?? nothing} />`;
}

/** The content of a <text>, with its italics and subscripts. */
export function spans(text: string, fontSize: number): (string | SVGTemplateResult)[] {
  return spansOf(text, fontSize).map(({ text: piece, italic, subscript, drop, size }) =>
    italic || subscript || drop
      ? svg`<tspan dy=${drop} font-style=${italic ? 'italic' : 'normal'} font-size=${size}>${piece}</tspan>`
      : piece,
  );
}

function textTemplate({ text, x, y, anchor, colour = 'currentColor' }: Text, size: number): SVGTemplateResult {
  return svg`<text x=${x.toFixed(1)} y=${y.toFixed(1)} text-anchor=${anchor} fill=${colour}>${spans(text, size)}</text>`;
}

/** A picture's SVG. An inner <svg> does the clipping, because a clip path's url(#…) breaks under <base href>. */
export function pictureTemplate({ box, clipped, shapes, texts, panels }: Picture, fontSize: number): SVGTemplateResult {
  const [x, y, width, height] = clipOf(box);
  return svg`<g stroke-linecap="round" stroke-linejoin="round" font-size=${fontSize}>
    ${panels?.map((panel) => pictureTemplate(panel, fontSize))}
    <svg x=${x} y=${y} width=${width} height=${height} viewBox="${x} ${y} ${width} ${height}">${clipped.map(shapeTemplate)}</svg>
    ${shapes.map(shapeTemplate)}
    ${texts.map((text) => textTemplate(text, fontSize))}
  </g>`;
}
