import { type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { readingOf } from '../../figure/data/reading.js';
import type { Figure } from '../../figure/figure.js';
import type { Words } from '../../i18n/words.js';
import type { Pairs } from '../../input/pairs.js';
import { type Choice, withChoice } from '../../tables/choosing/terms.js';
import { isYear } from '../../tables/labels/years.js';
import { type ColumnReading, type TableReading, choicesIn } from '../../tables/report/reading.js';
import type { TableData } from '../../tables/table-data.js';

interface MenuOptions {
  where: Pairs;
  /** What leaving the choice open is called, if it may be left open. */
  open?: string;
  /** Told the new text of `where`. */
  onChange(where: string): void;
}

/** A menu of the places, years or the like that `where` can choose from. */
export function choiceMenu(choice: Choice, { where, open, onChange }: MenuOptions): TemplateResult {
  const { name, values, chosen } = choice;
  const choose = ({ target }: Event): void => onChange(withChoice(where, choice, (target as HTMLSelectElement).value));
  return html`<select data-choice=${name} @change=${choose}>
    ${open ? html`<option value="" .selected=${live(chosen === null)}>${open}</option>` : nothing}
    ${values.map((value) => html`<option value=${value} .selected=${live(value === chosen)}>${value}</option>`)}
  </select>`;
}

/** What a column was taken for, in words: "Death rate, Females, per 1,000". */
export function roleText({ role, sex, unit, used }: ColumnReading, { t }: Words): string {
  const name = [t(`role.${role}`), sex && t(`role.${sex}`)].filter(Boolean).join(', ');
  const scaled =
    unit === 1 ? name : t(unit < 1 ? 'base' : 'multiple', { name, value: Math.round(unit < 1 ? 1 / unit : unit) });
  return used || role === 'label' ? scaled : t('unused', { name: scaled });
}

export function leftOutText({ leftOut }: TableReading, { t }: Words): string {
  const parts = leftOut.map(({ reason, count, labels }) =>
    t('withUnit', { name: t(`reason.${reason}`), unit: labels.length ? labels.join(', ') : t('rowCount', { count }) }),
  );
  return parts.length ? t('pair', { name: t('leftOut'), value: parts.join('; ') }) : '';
}

function tableView(table: TableReading, words: Words): TemplateResult {
  const row = (column: ColumnReading): TemplateResult =>
    html`<tr class=${column.used ? '' : 'idle'}><th scope="row">${column.heading}</th><td>${roleText(column, words)}<small>${column.reason}</small></td></tr>`;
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
  data: TableData,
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
