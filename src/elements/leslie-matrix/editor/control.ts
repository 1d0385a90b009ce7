import { type TemplateResult, css, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { formatField } from '../../../i18n/numbers.js';
import { MOST_CLASSES } from '../../../input/limits.js';
import type { Editor } from '../../../widget/editor.js';
import { asInputError } from '../../../widget/evaluator.js';
import { reason, textOf } from '../../../widget/parts/fields.js';
import { describe } from '../../../widget/problem.js';
import type { Setting } from '../../../widget/settings.js';
import { fullNames, shortNames } from '../classes.js';
import type { Solution } from '../solution.js';
import { type Edited, changesFor, withClassAdded, withClassRemoved } from './changes.js';
import { changesForEntry, isBlock } from './entry.js';
import { type Position, type Sheet, sheetOf } from './sheet.js';

/** For each element: what it shows now, and the column that is open when the matrix is edited a column at a time. */
const states = new WeakMap<Editor, { edited: Edited; column: number }>();

const fieldFor = ([to, from]: Position): string => `cell-${to}-${from}`;

const cellDrafts = ({ drafts }: Editor): string[] => [...drafts.keys()].filter((field) => field.startsWith('cell-'));

function enter(editor: Editor, edited: Edited, sheet: Sheet, row: number, column: number, text: string): void {
  const field = fieldFor(sheet.cells[row][column]);
  const kept = text.replace(/\s+/g, ' ');
  try {
    if (!editor.commit(changesForEntry(edited, sheet, row, column, text), field, kept) && isBlock(text))
      editor.drafts.clear();
  } catch (fault) {
    editor.refuse(field, kept, describe(asInputError(fault), edited.words).message);
  }
}

/** Up and down move between fields, as in a spreadsheet. */
function moveFocus(event: KeyboardEvent): void {
  const cell = (event.target as Element).closest('td');
  const row = {
    ArrowUp: cell?.parentElement?.previousElementSibling,
    ArrowDown: cell?.parentElement?.nextElementSibling,
  }[event.key];
  if (!cell || !row) return;
  event.preventDefault();
  row.children[cell.cellIndex].querySelector('input')?.focus();
}

function grid(editor: Editor, state: { edited: Edited }, sheet: Sheet): TemplateResult {
  const { solution, words } = state.edited;
  const { matrix, births } = solution.source;
  const [names, spoken] = [shortNames(state.edited), fullNames(state.edited)];
  const input = (position: Position, row: number, column: number): TemplateResult => {
    const [to, from] = position;
    const draft = editor.drafts.get(fieldFor(position));
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (!isBlock(text)) return;
      event.preventDefault();
      enter(editor, state.edited, sheet, row, column, text);
    };
    return html`<td><input type="text" inputmode="decimal" autocomplete="off" class=${births?.[to][from] ? 'birth' : matrix[to][from] ? '' : 'zero'}
      .value=${draft?.text ?? formatField(words.locale, matrix[to][from])} aria-label=${words.t('cell', { from: spoken[from], to: spoken[to] })}
      aria-invalid=${draft ? 'true' : nothing} aria-describedby=${draft ? `${fieldFor(position)}-reason` : nothing}
      @change=${(event: Event) => enter(editor, state.edited, sheet, row, column, textOf(event))} @paste=${onPaste}></td>`;
  };
  const isNumbered = sheet.form === 'full' && sheet.headings[0] !== names[0];
  return html`<table @keydown=${moveFocus}>
    <tr><td></td>${sheet.headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr>
    ${sheet.cells.map((cells, row) => html`<tr><th scope="row">${isNumbered ? `${row + 1} ` : ''}${names[row]}</th>${cells.map((cell, column) => input(cell, row, column))}</tr>`)}
  </table>`;
}

/** The matrix, edited in place. */
export function matrixEditor(setting: Setting): TemplateResult {
  const { editor, words } = setting;
  const edited = { solution: setting.solution as Solution, words };
  const state = Object.assign(states.get(editor) ?? { column: 0 }, { edited });
  states.set(editor, state);
  const { matrix } = edited.solution.source;
  const sheet = sheetOf(edited, state.column);
  const resize = (resized: typeof matrix): void => {
    editor.drafts.clear();
    editor.commit(changesFor(edited, resized), 'matrix');
  };
  const openColumn = (event: Event): void => {
    state.column = Number(textOf(event));
    editor.redraw();
  };
  const drafts = cellDrafts(editor);
  // Hundreds of fields need not be compared while another control moves.
  const shows = JSON.stringify([
    sheet.cells.flat().map(([to, from]) => matrix[to][from]),
    [...editor.drafts],
    state.column,
    shortNames(edited),
  ]);
  return html`<div part="control" class="matrix wide" role="group" aria-labelledby="matrix-label">
    <p><b id="matrix-label">${words.t('matrix')}</b> ${sheet.form === 'full' ? words.t('matrixHelp') : nothing}</p>
    ${sheet.form === 'column' ? html`<label>${words.t('from')} <select @change=${openColumn}>${fullNames(edited).map((name, x) => html`<option value=${x} .selected=${x === state.column}>${name}</option>`)}</select></label>` : nothing}
    <div class="scroller ${sheet.form}">${guard([shows, words], () => grid(editor, state, sheet))}</div>
    ${[...drafts, 'matrix'].map((field) => reason(setting, field))}
    <p>
      <button class="boxed" aria-disabled=${matrix.length >= MOST_CLASSES} @click=${() => matrix.length < MOST_CLASSES && resize(withClassAdded(matrix))}>${words.t('addClass')}</button>
      <button class="boxed" aria-disabled=${matrix.length < 2} @click=${() => matrix.length > 1 && resize(withClassRemoved(matrix))}>${words.t('removeClass')}</button>
    </p>
  </div>`;
}

export const matrixStyles = css`
  .matrix { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.4em; }
  .matrix b { font-weight: 600; margin-inline-end: 0.3em; }
  .matrix button { margin-inline-end: 0.4em; }
  .matrix .full { max-height: none; }
  .matrix .lists, .matrix .column { max-height: 14em; }
  .matrix td { padding: 2px; }
  .matrix th[scope='row'] { max-width: 11em; padding-inline-end: 0.4em; text-align: start; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  .matrix input { width: 4.6em; padding: 0 0.2em; text-align: center; }
  .matrix .lists input, .matrix .column input { width: 7em; }
  .matrix .zero:not(:focus) { border-color: var(--_rule); }
  .matrix .birth { color: var(--_births); border-color: currentColor; }
`;
