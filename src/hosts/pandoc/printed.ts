// A figure as a book has it: the chart alone, drawn for its width; or its table, whole; and a line of credit.
import { estimatedFont } from '../../charts/estimated-font.js';
import { pictureMarkup, svgElement } from '../../charts/svg.js';
import type { Scene } from '../../figure/definition.js';
import type { Figure } from '../../figure/figure.js';
import { INKS, resolvedColour } from '../../figure/inks.js';
import { aboutView } from '../../figure/notes.js';
import { colours } from '../../figure/palette.js';
import { provenanceOf } from '../../figure/sharing/notes.js';
import { type DrawnView, drawView, sentenceOf } from '../../figure/views.js';
import { unmarked } from '../../i18n/rich-text.js';
import { clamp } from '../../numerics/vectors.js';
import { rich } from '../../still/markup.js';

/** As print.lua declares it. */
export interface Printed {
  svg?: string;
  table?: string;
  caption: string;
  alternative: string;
  equations: string[];
  credit: string;
}

/** Nine points. A chart that is drawn wider than its column, as it is under the least width, has smaller type. */
const FONT_SIZE = 12;
const LEAST_WIDTH = 240;
const NARROW = 320;

/** For strokes on the chart's edge. */
const MARGIN = 2;

function svgOf({ drawing, frame }: DrawnView): string {
  const [width, height] = [frame.width + 2 * MARGIN, frame.height + 2 * MARGIN];
  const paint = (property: string, colour?: string): Record<string, string> => ({
    [property]: resolvedColour(colour, INKS.light),
  });
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `${-MARGIN} ${-MARGIN} ${width} ${height}`,
    // Typst takes a font by its own name alone.
    'font-family': `${frame.font.family}, Liberation Sans, sans-serif`,
  };
  // An e-reader's page may be dark.
  const paper = svgElement('rect', { x: -MARGIN, y: -MARGIN, width, height, ...paint('fill', colours.paper) });
  return svgElement('svg', attributes, paper + pictureMarkup(drawing, FONT_SIZE, paint));
}

function tableOf([headings, ...rows]: string[][]): string {
  const rowOf = (cells: string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag} align="right">${rich(cell)}</${tag}>`).join('')}</tr>`;
  return `<table><thead>${rowOf(headings, 'th')}</thead><tbody>${rows.map((row) => rowOf(row, 'td')).join('')}</tbody></table>`;
}

/** @param room The width of its column, in pixels. */
export function printedOf(figure: Figure, scene: Scene, room: number, caption: string): Printed {
  const width = Math.max(room, LEAST_WIDTH) - 2 * MARGIN;
  const height = Math.round(clamp(0.56 * width, 0.8 * (figure.display.leastHeight ?? 300), 400));
  const drawn = drawView(figure, scene, { width, height, font: estimatedFont(FONT_SIZE) });
  const { chart, view } = drawn;
  const equations = figure.definition.views[view].equations?.(scene) ?? [];
  const lines = equations.map(({ formula, meaning }) =>
    [formula.replaceAll('  ', ' '), meaning].filter(Boolean).join(' — '),
  );
  const legend = `${chart.table.columns
    .slice(1)
    .map(({ label }) => label)
    .join('; ')}.`;
  const sources = provenanceOf(figure, scene, view).map((text) => text.replace(/[^.。]$/, '$&.'));
  return {
    ...(chart.asText ? { table: tableOf(chart.asText()) } : { svg: svgOf(drawn) }),
    caption,
    alternative: unmarked(`${aboutView(figure, scene, view)} ${sentenceOf(figure, scene)}`),
    equations: (chart.asText ? [legend] : lines).map(rich),
    // A panel would say it for each of its cells.
    credit: rich([...sources, ...(room > NARROW ? [scene.words.t('madeWith')] : [])].join(' ')),
  };
}
