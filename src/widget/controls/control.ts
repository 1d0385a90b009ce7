import { type TemplateResult, html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { shownText, unitText } from '../../figure/settings.js';
import { unmarked } from '../../i18n/rich-text.js';
import { rich } from '../screen/rich-text.js';
import { field, reason, textOf } from './fields.js';
import type { LiveSetting } from './live-setting.js';
import { slider } from './slider.js';

function menu({ name, options, interaction, value = '' }: LiveSetting): TemplateResult {
  return html`<select id=${name} @change=${(event: Event) => interaction.commit({ [name]: textOf(event) })}>
    ${options?.map(([text, label]) => html`<option value=${text} .selected=${live(text === value)}>${unmarked(label)}</option>`)}
  </select>`;
}

/** A label with a slider and its typed field, a menu, or a text field. */
export function standardControl(setting: LiveSetting): TemplateResult {
  const { name, options, words, value } = setting;
  const isNumber = typeof value === 'number';
  // Judged by the slider, the field keeps its width in a drag.
  const isLarge = isNumber && Math.max(value < Infinity ? value : 0, setting.slider?.[1] ?? 0) >= 1e6;
  const isLong = isLarge || (isNumber && shownText(setting).length > 7);
  return html`<div part="control" class="control ${isNumber ? `number ${isLong ? 'long' : ''}` : options ? 'choice' : ''}">
    <label for=${name}>${rich(words.t(name))}</label>
    <span class="entry">${options ? menu(setting) : field(setting)}${isNumber ? unitText(setting) : nothing}</span>
    ${isNumber && setting.slider ? slider(setting) : nothing}
    ${reason(setting, name)}
  </div>`;
}
