import { type TemplateResult, html, nothing } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { MOST_CLASSES } from '../../../input/limits.js';
import type { Matrix } from '../../../numerics/vectors.js';
import { reason, textOf } from '../../../widget/controls/fields.js';
import type { LiveSetting } from '../../../widget/controls/live-setting.js';
import { fullNames } from '../classes.js';
import type { Solution } from '../solution.js';
import { type Edited, changesFor, latest, withClassAdded, withClassRemoved } from './changes.js';
import { cellRefusals, forgetCellDrafts, grid } from './grid.js';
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
        const now = latest(interaction, edited);
        interaction.commit(changesFor(now, resize(now.solution.source.matrix)), 'matrix');
      };
      return html`<button class="boxed" aria-disabled=${!can} @click=${can ? onClick : nothing}>${words.t(label)}</button>`;
    };

    return html`<div part="control" class="matrix wide" role="group" aria-labelledby="matrix-label">
      <p><b id="matrix-label">${words.t('matrix')}</b> ${sheet.form === 'full' ? words.t('matrixHelp') : nothing}</p>
      ${sheet.form === 'column' ? columnMenu() : nothing}
      <div class="scroller ${sheet.form} ${sheet.fit}">${grid(interaction, edited, sheet, this.#rows)}${left > 0 ? more : nothing}</div>
      ${sheet.legend ? html`<p class="legend">${sheet.legend.map((entry) => html`<span>${entry}</span> `)}</p>` : nothing}
      ${[...cellRefusals(interaction), 'matrix'].map((field) => reason(setting, field))}
      <p class="resizers">
        ${resizer('addClass', matrix.length < MOST_CLASSES, withClassAdded)}
        ${resizer('removeClass', matrix.length > 1, withClassRemoved)}
      </p>
    </div>`;
  }
}

export const matrixEditor = directive(MatrixEditor);
