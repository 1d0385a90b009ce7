// The builder's picture of a table as it was read, in which the author corrects the reading by pointing.
import { type TemplateResult, html, nothing, render } from 'lit';
import { live } from 'lit/directives/live.js';
import type { TableValues } from '../figure/data/parameters.js';
import type { Words } from '../i18n/words.js';
import { type Choice, withColumn } from '../tables/choosing/terms.js';
import { isYear } from '../tables/labels/years.js';
import { type ColumnReading, type TableReading, mergeChoices } from '../tables/report/reading.js';
import { choiceMenu, leftOutText, roleText } from '../widget/tables/reading-view.js';

export interface ReadingView extends Partial<TableValues> {
  tables: TableReading[];
  choices: Choice[];
  words: Words;
  isByYear: boolean;
  /** Told the new text of an attribute. */
  change(attribute: 'where' | 'columns', text: string): void;
}

const COLUMNS_SHOWN = 60;

/** What `columns` can call a column, and the reading that each name gives. */
const NAMES: Record<string, Partial<ColumnReading>> = {
  ...Object.fromEntries(
    ['age', 'stage', 'year', 'sex', 'place', 'indicator', 'label', 'population'].map((role) => [role, { role }]),
  ),
  male: { role: 'population', sex: 'male' },
  female: { role: 'population', sex: 'female' },
  ...Object.fromEntries(['exposure', 'deaths', 'births', 'migration', 'mortality'].map((role) => [role, { role }])),
  'mortality per 1000': { role: 'mortality', unit: 0.001 },
  ...Object.fromEntries(['qx', 'survival', 'lx', 'Lx', 'fertility'].map((role) => [role, { role }])),
  'fertility per 1000': { role: 'fertility', unit: 0.001 },
  ...Object.fromEntries(['fertility_high', 'fertility_low', 'offspring'].map((role) => [role, { role }])),
  ignore: { role: 'other', used: false },
};

const NAMES_BY_YEAR = ['year', 'population', 'place', 'label', 'ignore'];

const valueOf = ({ target }: Event): string => (target as HTMLSelectElement).value;

function choiceField(choice: Choice, { where = [], change }: ReadingView): TemplateResult {
  const open = choice.values.every(isYear) ? 'Every year' : 'Not chosen';
  const menu = choiceMenu(choice, { where, open, onChange: (text) => change('where', text) });
  return html`<div class="field"><label><span>${choice.name}</span>${menu}</label></div>`;
}

function roleMenu(column: ColumnReading, { columns = [], words, isByYear, change }: ReadingView): TemplateResult {
  const { heading } = column;
  const isNamed = withColumn(columns, heading) !== withColumn(columns, '');
  const names = Object.entries(NAMES).filter(([name]) => !isByYear || NAMES_BY_YEAR.includes(name));
  const option = ([name, reading]: [string, Partial<ColumnReading>]): TemplateResult =>
    html`<option value=${name}>${roleText({ ...column, sex: null, unit: 1, used: true, ...reading }, words)}</option>`;
  return html`<select data-column=${heading} aria-label="What “${heading}” holds" @change=${(event: Event) => change('columns', withColumn(columns, heading, valueOf(event)))}>
    <option value="" hidden .selected=${live(true)}>${roleText(column, words)}</option>
    ${isNamed ? html`<option value="">As the table says</option>` : nothing}
    ${names.map(option)}
  </select>`;
}

function tableView(table: TableReading, view: ReadingView): TemplateResult {
  const columns = table.columns.slice(0, COLUMNS_SHOWN);
  const classOf = ({ used }: ColumnReading): string => (used ? '' : 'idle');
  const depth = Math.max(...columns.map(({ cells }) => cells.length));
  const row = (_: unknown, at: number): TemplateResult =>
    html`<tr>${columns.map((column) => html`<td class=${classOf(column)}>${column.cells[at]}</td>`)}</tr>`;
  return html`<div class="as-read" tabindex="0" role="group" aria-label="The table as it was read">
      <table>
        <thead>
          <tr>${columns.map((column) => html`<th scope="col" class=${classOf(column)}>${column.heading}</th>`)}</tr>
          <tr>${columns.map((column) => html`<td class="field">${roleMenu(column, view)}</td>`)}</tr>
          <tr>${columns.map((column) => html`<td class="reason">${column.reason}</td>`)}</tr>
        </thead>
        <tbody>${Array.from({ length: depth }, row)}</tbody>
      </table>
    </div>
    <p class="hint">${leftOutText(table, view.words)}</p>`;
}

export function showReading(holder: HTMLElement, view: ReadingView): void {
  const choices = mergeChoices(view.choices);
  render(
    html`<div class="choices">${choices.map((choice) => choiceField(choice, view))}</div>
      ${view.tables.map((table) => tableView(table, view))}`,
    holder,
  );
}
