// The values of one row of a chart, at the pointer or the keyboard's place.
import { type TemplateResult, css, html, svg } from 'lit';
import { circle, isWithin, segment } from '../../charts/paths.js';
import type { Point } from '../../charts/types.js';
import type { DrawnView } from '../../figure/views.js';
import type { Words } from '../../i18n/words.js';
import { addStyles } from '../add-styles.js';
import type { Interaction } from '../interaction.js';
import { shapeTemplate } from './picture.js';
import { rich } from './rich-text.js';

const styles = css`
  .read-off {
    position: absolute; top: 2em; max-width: 62%; padding: 0.4em 0.6em; pointer-events: none;
    display: grid; grid-template-columns: auto auto; gap: 0 0.8em; font-size: max(0.78em, 12px);
    background: var(--_paper); border: 1px solid var(--_rule); border-radius: 4px;
  }
  .left { left: 0; }
  .right { right: 0; }
  .read-off svg { width: 0.6em; margin-right: 0.4em; }
  .read-off dd { text-align: right; }
`;

/** Any further columns are left to the data table. */
const MOST_READ_OFF = 7;

function cursorAt({ drawing: { probe, box } }: DrawnView, row: number): TemplateResult {
  const points = probe.points(row);
  const lineAt = ([x, y]: Point): string =>
    ({ x: segment([x, box.top], [x, box.bottom]), y: segment([box.left, y], [box.right, y]), both: '' })[probe.along];
  const rings = points.filter((point) => isWithin(box, point));
  return svg`${shapeTemplate({ d: points.map(lineAt).join(''), opacity: 0.4 })}${shapeTemplate({ d: rings.map((point) => circle(point, 4)).join(''), width: 1.5 })}`;
}

function valuesAt({ chart, drawing: { probe, box } }: DrawnView, row: number, words: Words): TemplateResult {
  const table = chart.readOff ?? chart.table;
  const side = probe.points(row)[0][0] > (box.left + box.right) / 2 ? 'left' : 'right';
  const cells = table
    .row(row)
    .flatMap((cell, i) => (cell === null || table.columns[i].isAside ? [] : { cell, column: table.columns[i] }));
  const entries = cells
    .slice(0, chart.readOff ? Infinity : MOST_READ_OFF)
    .map(({ cell, column: { label, unit, colour } }) => {
      const value = typeof cell === 'string' ? cell : words.amount(cell, unit);
      const dot = shapeTemplate({ d: colour ? circle([4, 4], 4) : '', fill: true, colour });
      return html`<dt><svg viewBox="0 0 8 8" aria-hidden="true">${dot}</svg>${rich(label)}</dt><dd>${rich(value)}</dd>`;
    });
  return html`<dl part="read-off" class="read-off ${side}">${entries}</dl>`;
}

/** What is withheld has left the table already, so the element's plain words will do. */
export function readOff(
  drawn: DrawnView,
  row: number,
  { host, words }: Interaction,
): Record<'cursor' | 'values', TemplateResult> {
  addStyles(host, styles);
  return { cursor: cursorAt(drawn, row), values: valuesAt(drawn, row, words) };
}
