import { type TemplateResult, html, nothing } from 'lit';
import { formatField, isPercent } from '../../i18n/numbers.js';
import { unmarked } from '../../i18n/rich-text.js';
import { asTyped } from '../editor.js';
import type { Setting } from '../settings.js';

export const textOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** The reason why what the reader typed in a field was not taken. */
export function reason({ editor }: Setting, field: string): TemplateResult | typeof nothing {
  const draft = editor.drafts.get(field);
  return draft ? html`<p class="reason" id="${field}-reason" role="alert">${draft.message}</p>` : nothing;
}

/** A setting's value as its field shows it. */
export function shownText({ value, parameter, words }: Setting): string {
  if (typeof value === 'number') return formatField(words.locale, value, parameter.unit);
  const numbers = Array.isArray(value) && value.every((item) => typeof item === 'number');
  if (numbers) return value.map((item) => formatField(words.locale, item)).join(' ');
  const isPath = Array.isArray(value) && value.every((point) => point.length === 2 && typeof point[1] === 'number');
  if (isPath && parameter.slider)
    return value.map(([year, level]) => `${year}: ${formatField(words.locale, level)}`).join('; ');
  return value === undefined || value === null ? '' : parameter.write(value);
}

export function field(setting: Setting): TemplateResult {
  const { name, parameter, editor, words } = setting;
  const draft = editor.drafts.get(name);
  const shown = draft?.text ?? shownText(setting);
  const onChange = (event: Event): void => {
    const text = textOf(event);
    // Lit writes a field only when its text changes, and what was typed may lead back to the same value.
    (event.target as HTMLInputElement).value = shown;
    editor.commit(
      { [name]: !text.trim() && parameter.default === undefined ? null : asTyped(parameter, text) },
      name,
      text,
    );
  };
  return html`<input type="text" id=${name} autocomplete="off" spellcheck="false" .value=${shown}
    aria-label=${unmarked(words.titled(words.t(name), parameter.unit === 'share' ? undefined : parameter.unit))}
    aria-invalid=${draft ? 'true' : nothing} aria-describedby=${draft ? `${name}-reason` : nothing} @change=${onChange}>`;
}

export function unitText({ parameter: { unit }, words }: Setting): string {
  return words.has(`unit.${unit}`) ? words.t(`unit.${unit}`) : isPercent(unit) ? '%' : '';
}
