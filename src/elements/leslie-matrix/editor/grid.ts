import { type TemplateResult, html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { formatField } from '../../../i18n/numbers.js';
import { asInputError } from '../../../input/errors.js';
import { textOf } from '../../../widget/controls/fields.js';
import type { Interaction } from '../../../widget/interaction.js';
import { fullNames } from '../classes.js';
import { type Edited, cellText, latest } from './changes.js';
import { changesForEntry, isBlock } from './entry.js';
import type { Place, Position, Sheet } from './sheet.js';

const fieldFor = ([to, from]: Position): string => `cell-${to}-${from}`;

/** The cells whose fields hold a text that was refused. */
export const cellRefusals = ({ refusals }: Interaction): string[] =>
  [...refusals.keys()].filter((field) => field.startsWith('cell-'));

export function forgetCellDrafts(interaction: Interaction): void {
  for (const field of cellRefusals(interaction)) interaction.refusals.delete(field);
}

/** Up and down move between fields, as in a spreadsheet. */
function moveFocus(event: KeyboardEvent): void {
  const cell = (event.target as Element).closest('td');
  const { previousElementSibling: above, nextElementSibling: below } = cell?.parentElement ?? {};
  const row = { ArrowUp: above, ArrowDown: below }[event.key];
  if (!cell || row === undefined) return;
  event.preventDefault();
  const field = row?.children[cell.cellIndex].querySelector('input');
  field?.focus();
  field?.select();
}

function cellField(
  interaction: Interaction,
  edited: Edited,
  sheet: Sheet,
  place: Place,
  label: string,
): TemplateResult {
  const { solution, words } = edited;
  const { matrix, births } = solution.source;
  const [to, from] = sheet.cells[place.row][place.column];
  const field = fieldFor([to, from]);
  const refusal = interaction.refusals.get(field);
  const shown = cellText(words, matrix[to][from]);

  const enter = (event: Event, text: string): void => {
    const kept = text.replace(/\s+/g, ' ');
    // Lit sets a field only when its value changes, and an entry may leave the value as it was.
    (event.target as HTMLInputElement).value = refusal?.text ?? shown;
    try {
      const refusal = interaction.commit(changesForEntry(latest(interaction, edited), sheet, place, text), field, kept);
      if (!refusal && isBlock(text)) forgetCellDrafts(interaction);
    } catch (fault) {
      interaction.refuse(field, kept, asInputError(fault));
    }
  };
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!isBlock(text)) return;
    event.preventDefault();
    enter(event, text);
  };

  return html`<input type="text" inputmode="decimal" autocomplete="off" .value=${refusal?.text ?? shown}
    class=${births?.[to][from] ? 'birth' : matrix[to][from] ? nothing : 'zero'} aria-label=${label} title=${formatField(words.language, matrix[to][from])}
    aria-invalid=${refusal ? 'true' : nothing} aria-describedby=${refusal ? `${field}-reason` : nothing}
    @change=${(event: Event) => enter(event, textOf(event))} @paste=${onPaste}>`;
}

function table(interaction: Interaction, edited: Edited, sheet: Sheet, rows: number): TemplateResult {
  const names = fullNames(edited);
  const fields = (positions: Position[], row: number): TemplateResult[] =>
    positions.map(([to, from], column) => {
      const label = edited.words.t('cell', { from: names[from], to: names[to] });
      return html`<td>${cellField(interaction, edited, sheet, { row, column }, label)}</td>`;
    });
  return html`<table @keydown=${moveFocus}>
    <tr><td>${sheet.corner}</td>${sheet.columnHeadings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr>
    ${sheet.cells.slice(0, rows).map((positions, row) => html`<tr><th scope="row">${sheet.rowHeadings[row]}</th>${fields(positions, row)}</tr>`)}
  </table>`;
}

/** The fields of a sheet's first rows. They may be hundreds, so they are left alone while a slider moves. */
export function grid(interaction: Interaction, edited: Edited, sheet: Sheet, rows: number): unknown {
  // The source stays the same one until something that the fields show or restate has changed.
  const inputs = [
    edited.solution.source,
    edited.words,
    sheet.fit,
    rows,
    JSON.stringify([sheet.cells[0], [...interaction.refusals]]),
  ];
  return guard(inputs, () => table(interaction, edited, sheet, rows));
}
