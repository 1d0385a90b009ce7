import { type TemplateResult, html, nothing } from 'lit';
import { unmarked } from '../../i18n/rich-text.js';
import type { Setting } from '../settings.js';
import { field, reason, textOf, unitText } from './fields.js';
import { rich } from './rich.js';
import { slider } from './slider.js';

function menu({ name, parameter, editor, words, value }: Setting): TemplateResult {
  return html`<select id=${name} @change=${(event: Event) => editor.commit({ [name]: textOf(event) })}>
    ${parameter.choices?.map((choice) => html`<option value=${choice} .selected=${choice === value}>${unmarked(words.t(`${name}.${choice}`))}</option>`)}
  </select>`;
}

/** A label with a slider and its typed field, a menu, or a text field. */
export function standardControl(setting: Setting): TemplateResult {
  const { name, parameter, words, value } = setting;
  const isNumber = typeof value === 'number';
  return html`<div part="control" class="control ${isNumber ? 'number' : ''}">
    <label for=${name}>${rich(words.t(name))}</label>
    <span class="entry">${parameter.choices ? menu(setting) : field(setting)}${isNumber ? unitText(setting) : nothing}</span>
    ${isNumber && setting.slider ? slider(setting) : nothing}
    ${reason(setting, name)}
  </div>`;
}

export const control = (setting: Setting): TemplateResult => (setting.parameter.control ?? standardControl)(setting);
