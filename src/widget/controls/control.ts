import { type TemplateResult, html, nothing } from 'lit';
import { unitText } from '../../figure/settings.js';
import { unmarked } from '../../i18n/rich-text.js';
import { rich } from '../screen/rich-text.js';
import { field, reason, textOf } from './fields.js';
import type { LiveSetting } from './live-setting.js';
import { slider } from './slider.js';

function menu({ name, parameter, interaction, words, value }: LiveSetting): TemplateResult {
  return html`<select id=${name} @change=${(event: Event) => interaction.commit({ [name]: textOf(event) })}>
    ${parameter.choices?.map((choice) => html`<option value=${choice} .selected=${choice === value}>${unmarked(words.t(`${name}.${choice}`))}</option>`)}
  </select>`;
}

/** A label with a slider and its typed field, a menu, or a text field. */
export function standardControl(setting: LiveSetting): TemplateResult {
  const { name, parameter, words, value } = setting;
  const isNumber = typeof value === 'number';
  return html`<div part="control" class="control ${isNumber ? 'number' : parameter.choices ? 'choice' : ''}">
    <label for=${name}>${rich(words.t(name))}</label>
    <span class="entry">${parameter.choices ? menu(setting) : field(setting)}${isNumber ? unitText(setting) : nothing}</span>
    ${isNumber && setting.slider ? slider(setting) : nothing}
    ${reason(setting, name)}
  </div>`;
}
