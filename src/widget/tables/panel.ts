import { type TemplateResult, css, html, nothing } from 'lit';
import { readingOf } from '../../figure/reading.js';
import type { Words } from '../../i18n/words.js';
import type { Data } from '../../input/account.js';
import type { Choice } from '../../input/choosing/terms.js';
import { isYear } from '../../input/labels/years.js';
import { type ColumnReading, type TableReading, choicesIn } from '../../input/reading.js';
import type { Interaction } from '../interaction.js';
import type { LiveFigure } from '../live-figure.js';
import { choiceMenu } from './choice-menu.js';
import { Opener } from './opener.js';
import { leftOutText, roleText } from './reading-text.js';
import { type TableOwner, TableSource } from './source.js';

const styles = css`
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

/** What an element shows of its tables: the reading, the choice of place and year, and progress. */
export class TablePanel {
  readonly opener: Opener;
  readonly #live: LiveFigure;
  readonly #source: TableSource;
  readonly #interaction: Interaction;

  constructor(live: LiveFigure, source: TableSource, interaction: Interaction) {
    this.#live = live;
    this.#source = source;
    this.#interaction = interaction;
    this.opener = new Opener(live, source, interaction);
  }

  /** Whether the reader's own file waits for them to choose from it, which is no fault. */
  get isAsking(): boolean {
    const { data, error } = this.#live.figure;
    return (
      !!error &&
      this.#source.opened.length > 0 &&
      error.code === 'severalGroups' &&
      !!data?.choices.some(({ chosen }) => chosen === null)
    );
  }

  /** Menus for the choices that the reader must make, or has made in their own file; or, if `isOpen`, for all. */
  choices(isOpen: boolean): TemplateResult | typeof nothing {
    const { data, error } = this.#live.figure;
    if (!data || !(isOpen || error || this.#source.opened.length)) return nothing;
    const shown = choicesIn(data).filter(({ name }) => isOpen || data.choices.some((choice) => choice.name === name));
    return shown.length
      ? html`<div part="controls" class="controls choices">${shown.map((choice) => this.#menu(choice, data))}</div>`
      : nothing;
  }

  details(): TemplateResult {
    const { words } = this.#live.figure;
    return html`<div part="reading" class="reading">${readingOf(this.#live.figure)?.tables.map((table) => tableView(table, words))}</div>`;
  }

  progress(): TemplateResult | typeof nothing {
    const { progress } = this.#source;
    const { t } = this.#live.figure.words;
    if (progress === undefined) return nothing;
    const cancel = html`<button @click=${() => this.opener.cancel()}>${t('cancel')}</button>`;
    return html`<div class="progress"><progress aria-label=${t('loading')} value=${progress}></progress>${this.opener.isBusy ? cancel : nothing}</div>`;
  }

  #menu(choice: Choice, { options: { where } }: Data): TemplateResult {
    const { name, chosen } = choice;
    const { error, words } = this.#live.figure;
    // One answer may lead to the next question, so this change stands even if the figure is not yet whole.
    const onChange = (text: string): void => {
      this.#live.set({ where: text }, 'reader');
      this.#interaction.acted();
      this.#interaction.finish();
    };
    const open = chosen === null || isYear(chosen) ? words.t(error && !chosen ? 'choose' : 'allValues') : undefined;
    return html`<label class="control">${name}${choiceMenu(choice, { where, open, onChange })}</label>`;
  }
}

/** All that tables add to an element's widget. An element without them leaves this code out of its bundle. */
export const tableTools = {
  styles,
  readingOf,
  sourceFor: (owner: TableOwner): TableSource => new TableSource(owner),
  panelFor: (live: LiveFigure, interaction: Interaction): TablePanel =>
    new TablePanel(live, live.tables as TableSource, interaction),
};
