import { type TemplateResult, css, html, nothing } from 'lit';
import type { Remark } from '../../i18n/remarks.js';
import { unmarked } from '../../i18n/rich-text.js';
import type { Words } from '../../i18n/words.js';
import type { Choice } from '../../input/choosing/terms.js';
import type { Data } from '../../input/data.js';
import { isYear } from '../../input/labels/years.js';
import { type ColumnReading, type Reading, type TableReading, choicesIn, tablesIn } from '../../input/reading.js';
import { review } from '../../input/review.js';
import type { Editor } from '../editor.js';
import type { Figure } from '../figure.js';
import { choiceMenu } from './choice-menu.js';
import { Opener } from './opener.js';
import type { TableSource } from './source.js';

export const panelStyles = css`
  .progress { display: flex; gap: 1em; align-items: center; font-size: max(0.8em, 12px); }
  progress { flex: 1; accent-color: var(--_accent); }
  .choices { border-top: 0; grid-template-columns: repeat(auto-fit, minmax(min(100%, 10em), 1fr)); }
  .choices select { width: 100%; }
  .reading { margin-bottom: 0.8em; font-size: max(0.8em, 12px); }
  .reading .scroller { max-height: 28em; border-bottom: 1px solid var(--_edge); }
  .reading table { width: 100%; }
  .reading caption { padding: 0.3em 0; font-weight: 600; text-align: start; overflow-wrap: anywhere; }
  .reading :is(th, td) { padding: 0.2em 1em 0.2em 0; text-align: start; vertical-align: top; border-bottom: 1px solid var(--_rule); }
  .reading thead th { font-style: italic; }
  .reading p { margin-top: 0.4em; }
  .idle { opacity: 0.75; }
`;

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

/** What a figure says and shows of its tables: its guesses, the reading, the choice of place and year, and progress. */
export class TablePanel {
  readonly opener: Opener;
  readonly #figure: Figure;
  readonly #source: TableSource;
  readonly #editor: Editor;
  readonly #tables = new WeakMap<Data, TableReading[]>();

  constructor(figure: Figure, source: TableSource, editor: Editor) {
    this.#figure = figure;
    this.#source = source;
    this.#editor = editor;
    this.opener = new Opener(figure, source, editor);
  }

  /** What is said of the tables at some levels. Undefined is the level of a plain note. */
  remarks(...levels: Remark['level'][]): string[] {
    const { data, scene, words } = this.#figure.state;
    const remarks = data && scene ? review(data) : [];
    return remarks.filter(({ level }) => levels.includes(level)).map(({ key, details }) => words.t(key, details));
  }

  get reading(): Reading | null {
    const { data } = this.#figure.state;
    if (!data) return null;
    const tables = this.#tables.get(data) ?? tablesIn(data);
    this.#tables.set(data, tables);
    const [notes, warnings] = [this.remarks(undefined, 'standIn'), this.remarks('warning')].map((texts) =>
      texts.map(unmarked),
    );
    return { tables, choices: choicesIn(data), notes, warnings };
  }

  /** Whether the reader's own file waits for them to choose from it, which is no fault. */
  get isAsking(): boolean {
    const { data, error } = this.#figure.state;
    return (
      !!error &&
      this.#source.opened.length > 0 &&
      error.code === 'severalGroups' &&
      !!data?.choices.some(({ chosen }) => chosen === null)
    );
  }

  /** Menus for the choices that the reader must make, or has made in their own file; or, if `isOpen`, for all. */
  choices(isOpen: boolean): TemplateResult | typeof nothing {
    const { data, error } = this.#figure.state;
    if (!data || !(isOpen || error || this.#source.opened.length)) return nothing;
    const shown = choicesIn(data).filter(({ name }) => isOpen || data.choices.some((choice) => choice.name === name));
    return shown.length
      ? html`<div part="controls" class="controls choices">${shown.map((choice) => this.#menu(choice, data))}</div>`
      : nothing;
  }

  details(): TemplateResult {
    const { words } = this.#figure.state;
    return html`<div part="reading" class="reading">${this.reading?.tables.map((table) => tableView(table, words))}</div>`;
  }

  progress(): TemplateResult | typeof nothing {
    const { progress } = this.#source;
    const { t } = this.#figure.state.words;
    if (progress === undefined) return nothing;
    const cancel = html`<button @click=${() => this.opener.cancel()}>${t('cancel')}</button>`;
    return html`<div class="progress"><progress aria-label=${t('loading')} value=${progress}></progress>${this.opener.isBusy ? cancel : nothing}</div>`;
  }

  #menu(choice: Choice, { options: { where } }: Data): TemplateResult {
    const { name, chosen } = choice;
    const { error, words } = this.#figure.state;
    // One answer may lead to the next question, so this change stands even if the figure is not yet whole.
    const onChange = (text: string): void => {
      this.#figure.set({ where: text });
      this.#editor.acted();
      this.#editor.finish();
    };
    const open = chosen === null || isYear(chosen) ? words.t(error && !chosen ? 'choose' : 'allValues') : undefined;
    return html`<label class="control">${name}${choiceMenu(choice, { where, open, onChange })}</label>`;
  }
}
