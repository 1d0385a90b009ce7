import { type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { type Choice, withChoice } from '../../input/choosing/terms.js';
import type { Pairs } from '../../input/pairs.js';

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
