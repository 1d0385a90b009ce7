import { type TemplateResult, css, html, nothing } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { MOST_CLASSES } from '../../../input/limits.js';
import type { Matrix } from '../../../numerics/vectors.js';
import { reason, textOf } from '../../../widget/controls/fields.js';
import type { Control, LiveSetting } from '../../../widget/controls/live-setting.js';
import { fullNames } from '../classes.js';
import type { Solution } from '../solution.js';
import { type Edited, changesFor, withClassAdded, withClassRemoved } from './changes.js';
import { cellDrafts, forgetCellDrafts, grid } from './grid.js';
import { sheetOf } from './sheet.js';

/** Enough for every single year of a human life. A thousand fields at once would hold the page. */
const ROWS_AT_A_TIME = 125;

/** The matrix, edited in place. */
class MatrixEditor extends Directive {
  /** The column that is open, where the matrix is edited a column at a time. */
  #column = 0;
  #rows = ROWS_AT_A_TIME;

  render(setting: LiveSetting): TemplateResult {
    const { interaction, words } = setting;
    const edited: Edited = { solution: setting.solution as Solution, words };
    const { matrix } = edited.solution.source;
    const column = Math.min(this.#column, matrix.length - 1);
    const sheet = sheetOf(edited, column, setting.room.ems);

    const onColumn = (event: Event): void => {
      this.#column = Number(textOf(event));
      forgetCellDrafts(interaction);
      interaction.redraw();
    };
    const columnMenu = (): TemplateResult => html`<label>${words.t('from')} <select @change=${onColumn}>
      ${fullNames(edited).map((name, x) => html`<option value=${x} .selected=${x === column}>${name}</option>`)}
    </select></label>`;

    const left = matrix.length - this.#rows;
    const showMore = (): void => {
      this.#rows += ROWS_AT_A_TIME;
      interaction.redraw();
    };
    const more = html`<button @click=${showMore}>${words.t('moreRows', { count: left })}</button>`;

    const resizer = (
      label: 'addClass' | 'removeClass',
      can: boolean,
      resize: (old: Matrix) => Matrix,
    ): TemplateResult => {
      const onClick = (): void => {
        forgetCellDrafts(interaction);
        interaction.commit(changesFor(edited, resize(matrix)), 'matrix');
      };
      return html`<button class="boxed" aria-disabled=${!can} @click=${can ? onClick : nothing}>${words.t(label)}</button>`;
    };

    return html`<div part="control" class="matrix wide" role="group" aria-labelledby="matrix-label">
      <p><b id="matrix-label">${words.t('matrix')}</b> ${sheet.form === 'full' ? words.t('matrixHelp') : nothing}</p>
      ${sheet.form === 'column' ? columnMenu() : nothing}
      <div class="scroller ${sheet.form} ${sheet.fit}">${grid(interaction, edited, sheet, this.#rows)}${left > 0 ? more : nothing}</div>
      ${sheet.legend ? html`<p class="legend">${sheet.legend.map((entry) => html`<span>${entry}</span> `)}</p>` : nothing}
      ${[...cellDrafts(interaction), 'matrix'].map((field) => reason(setting, field))}
      <p class="resizers">
        ${resizer('addClass', matrix.length < MOST_CLASSES, withClassAdded)}
        ${resizer('removeClass', matrix.length > 1, withClassRemoved)}
      </p>
    </div>`;
  }
}

const editorFor = directive(MatrixEditor);

const styles = css`
  .matrix { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.4em; }
  .matrix b { font-weight: 600; margin-inline-end: 0.3em; }
  .resizers { display: flex; flex-wrap: wrap; gap: 0.4em; }
  .matrix .full { max-height: none; }
  /* A frame, and a row cut in half, show that there is more to scroll to. */
  .lists, .column {
    justify-self: start; max-width: 100%; max-height: 16em; overflow-y: scroll;
    padding: 0 0.6em; border: 1px solid var(--_rule); border-radius: 4px;
  }
  .matrix td { padding: 2px; }
  .matrix th[scope='row'] { max-width: min(11em, 25vw); padding-inline-end: 0.4em; text-align: start; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .matrix input { width: 4.6em; padding: 0 0.2em; text-align: center; }
  .matrix .lists input, .matrix .column input { width: 7em; }
  .tight table { width: 100%; table-layout: fixed; }
  .tight tr > :first-child { width: 1.3em; }
  .tight th[scope='col'] { width: 38px; overflow: hidden; font-size: 0.9em; }
  .matrix .tight td { padding: 1px; }
  .matrix .tight input { width: 100%; padding: 0; text-overflow: ellipsis; }
  /* iOS zooms in on a field whose text is under 16 px, so the whole field is scaled down instead. */
  .matrix .small input {
    display: block; width: 133.33%; height: 44px; min-height: 0; margin: 0 0 -11px; padding: 0; font-size: 16px;
    letter-spacing: -0.05em; transform: scale(0.75); transform-origin: top left;
  }
  .tight { direction: ltr; }
  .legend { font-size: max(0.9em, 12px); }
  .legend span { display: inline-block; margin-inline-end: 0.6em; }
  .matrix .zero:not(:focus) { border-color: var(--_rule); }
  .matrix .birth { color: var(--_births); border-color: currentColor; }
`;

export const matrixEditor: Control = { render: (setting) => html`${editorFor(setting)}`, styles };
