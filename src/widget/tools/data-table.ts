import { type TemplateResult, css, html, nothing } from 'lit';
import { cellText } from '../../charts/table.js';
import type { DataTable } from '../../charts/types.js';
import type { Words } from '../../i18n/words.js';
import { tabulate } from '../../numerics/vectors.js';
import { addStyles } from '../add-styles.js';
import { rich } from '../screen/rich-text.js';

const styles = css`
  .data { margin-bottom: 0.6em; font-size: 0.8em; }
  .data table { width: 100%; }
  .data :is(th, td) { padding: 0.15em 0.5em; text-align: end; }
  .data thead th { position: sticky; top: 0; vertical-align: bottom; font-weight: 600; background: var(--_paper); }
`;

/** A batch has so many rows; or fewer, if it would have more cells than can be laid out at once. */
const ROWS_IN_BATCH = 250;
const CELLS_IN_BATCH = 2500;

/** The first rows of the numbers behind a chart. */
export function dataTable(
  host: Element,
  table: DataTable,
  words: Words,
  batches: number,
  showMore: () => void,
): TemplateResult {
  addStyles(host, styles);
  const { columns, length } = table;
  const most = batches * Math.min(ROWS_IN_BATCH, Math.ceil(CELLS_IN_BATCH / columns.length));
  const row = (index: number): TemplateResult => {
    const [first, ...rest] = table.row(index).map((cell, i) => rich(cellText(cell, columns[i], words)));
    return html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  };
  return html`<div part="table" class="scroller data" tabindex="0" role="group" aria-label=${words.t('tool.table')}>
    <table>
      <thead><tr>${columns.map(({ label, unit }) => html`<th scope="col">${rich(words.titled(label, unit))}</th>`)}</tr></thead>
      <tbody>${tabulate(Math.min(length, most), row)}</tbody>
    </table>
    ${length > most ? html`<button @click=${showMore}>${words.t('moreRows', { count: length - most })}</button>` : nothing}
  </div>`;
}
