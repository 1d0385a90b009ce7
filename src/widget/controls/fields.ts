import { type TemplateResult, html, nothing } from 'lit';
import { asTyped, shownText } from '../../figure/settings.js';
import { unmarked } from '../../i18n/rich-text.js';
import type { Words } from '../../i18n/words.js';
import type { Interaction } from '../interaction.js';
import type { LiveSetting } from './live-setting.js';

export const textOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** The reason why what the reader typed in a field was not taken. */
export function reason({ interaction }: LiveSetting, field: string): TemplateResult | typeof nothing {
  const refusal = interaction.refusals.get(field);
  return refusal ? html`<p class="reason" id="${field}-reason" role="alert">${refusal.message}</p>` : nothing;
}

/** The reason why a file was not taken: the reader's, or one of the kit's. */
export function fileReason({ refusals }: Interaction): TemplateResult | typeof nothing {
  const refusal = refusals.get('file');
  return refusal ? html`<p class="reason" role="alert">${refusal.message}</p>` : nothing;
}

export const retryButton = ({ t }: Words, retry: () => void): TemplateResult =>
  html`<button class="boxed retry" @click=${retry}>${t('tryAgain')}</button>`;

/** Stands in the place of something that did not load, or beside the way to it. */
export const loadNotice = (message: string, words: Words, retry: () => void): TemplateResult =>
  html`<p class="reason notice" role="alert">${message} ${retryButton(words, retry)}</p>`;

export function field(setting: LiveSetting): TemplateResult {
  const { name, parameter, interaction, words } = setting;
  const refusal = interaction.refusals.get(name);
  const shown = refusal?.text ?? shownText(setting);
  const onChange = (event: Event): void => {
    const text = textOf(event);
    // Lit writes a field only when its text changes, and what was typed may lead back to the same value.
    (event.target as HTMLInputElement).value = shown;
    interaction.commit(
      { [name]: !text.trim() && parameter.default === undefined ? null : asTyped(setting, text) },
      name,
      text,
    );
  };
  return html`<input type="text" id=${name} autocomplete="off" spellcheck="false" .value=${shown}
    aria-label=${unmarked(words.titled(words.t(name), parameter.unit === 'share' ? undefined : parameter.unit))}
    aria-invalid=${refusal ? 'true' : nothing} aria-describedby=${refusal ? `${name}-reason` : nothing} @change=${onChange}>`;
}
