import { type TemplateResult, html, nothing } from 'lit';
import { asTyped, shownText } from '../../figure/settings.js';
import { unmarked } from '../../i18n/rich-text.js';
import type { Interaction } from '../interaction.js';
import type { LiveSetting } from './live-setting.js';

export const textOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** The reason why what the reader typed in a field was not taken. */
export function reason({ interaction }: LiveSetting, field: string): TemplateResult | typeof nothing {
  const draft = interaction.drafts.get(field);
  return draft ? html`<p class="reason" id="${field}-reason" role="alert">${draft.message}</p>` : nothing;
}

/** The reason why a file was not taken: the reader's, or one of the kit's. */
export function fileReason({ drafts }: Interaction): TemplateResult | typeof nothing {
  const draft = drafts.get('file');
  return draft ? html`<p class="reason" role="alert">${draft.message}</p>` : nothing;
}

export function field(setting: LiveSetting): TemplateResult {
  const { name, parameter, interaction, words } = setting;
  const draft = interaction.drafts.get(name);
  const shown = draft?.text ?? shownText(setting);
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
    aria-invalid=${draft ? 'true' : nothing} aria-describedby=${draft ? `${name}-reason` : nothing} @change=${onChange}>`;
}
