import { type TemplateResult, html, nothing } from 'lit';
import type { Figure } from '../../figure/figure.js';
import { readingOf } from '../../figure/reading.js';
import type { Words } from '../../i18n/words.js';
import type { Data } from '../../input/account.js';
import type { Choice } from '../../input/choosing/terms.js';
import { isYear } from '../../input/labels/years.js';
import { type ColumnReading, type TableReading, choicesIn } from '../../input/reading.js';
import { choiceMenu } from './choice-menu.js';
import { leftOutText, roleText } from './reading-text.js';

function tableView(table: TableReading, words: Words): TemplateResult {
  const row = (column: ColumnReading): TemplateResult =>
    html`<tr class=${column.used ? '' : 'idle'}><th scope="row">${column.heading}</th><td>${roleText(column, words)}</td></tr>`;
  return html`<div class="scroller" tabindex="0" role="group" aria-label=${table.name}>
      <table>
        <caption>${table.name.slice(0, 100)}</caption>
        <thead><tr><th scope="col">${words.t('heading')}</th><th scope="col">${words.t('role')}</th></tr></thead>
        <tbody>${table.columns.map(row)}</tbody>
      </table>
    </div>
    <p>${leftOutText(table, words)}</p>`;
}

/** How each table was read. */
export const readingView = (figure: Figure): TemplateResult =>
  html`<div part="reading" class="reading">${readingOf(figure)?.tables.map((table) => tableView(table, figure.words))}</div>`;

/** Menus for the choices that have been made or must be; or, if `isOpen`, for all that could be. */
export function choiceMenus(
  { error, words }: Figure,
  data: Data,
  isOpen: boolean,
  onChange: (where: string) => void,
): TemplateResult | typeof nothing {
  const menu = (choice: Choice): TemplateResult => {
    const { name, chosen } = choice;
    const open = chosen === null || isYear(chosen) ? words.t(error && !chosen ? 'choose' : 'allValues') : undefined;
    return html`<label class="control">${name}${choiceMenu(choice, { where: data.options.where, open, onChange })}</label>`;
  };
  const shown = choicesIn(data).filter(({ name }) => isOpen || data.choices.some((choice) => choice.name === name));
  return shown.length ? html`<div part="controls" class="controls choices">${shown.map(menu)}</div>` : nothing;
}
