import { type TemplateResult, html, nothing } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import { guard } from 'lit/directives/guard.js';
import { asInputError } from '../../input/errors.js';
import { reason, retryButton } from '../controls/fields.js';
import type { LiveSetting } from '../controls/live-setting.js';
import { files, findOnPage } from './source.js';

/** What a reader has chosen to look at stays when the country changes. */
const SETTINGS_OF_VIEW = /^(year|cohort|measure|steps)$/;

/** A field with the browser's own searchable list. What is typed may be any name that the attribute takes. */
class CountryPicker extends Directive {
  #list?: { language: string; names: string[] };
  /** Counts the choices, so that a slow one cannot overtake a later. */
  #choices = 0;
  #isBusy = false;

  render(setting: LiveSetting): TemplateResult {
    const { name, label, text = '', interaction, words } = setting;
    const refusal = interaction.refusals.get(name);
    const shown = refusal?.text ?? text;
    const names = this.#list?.names ?? [];
    // The list shows only what matches the field, so that starts empty, with the present country as its hint.
    const onFocus = ({ target }: Event): void => {
      if (!refusal) (target as HTMLInputElement).value = '';
      void this.#fetchList(setting);
    };
    const onBlur = ({ target }: Event): void => {
      if (!this.#isBusy) (target as HTMLInputElement).value = shown;
    };
    const choose = ({ target }: Event): Promise<void> =>
      this.#choose(setting, (target as HTMLInputElement).value.trim());
    // "Niger" may be on the way to "Nigeria", so only a pick from the list counts at once.
    const onInput = (event: InputEvent): unknown =>
      (event.inputType ?? 'insertReplacementText') === 'insertReplacementText' && choose(event);
    // A field that has not changed sends no event of its own.
    const again = (): unknown => refusal?.mayPass && this.#choose(setting, refusal.text);
    const onKey = ({ key, target }: KeyboardEvent): unknown =>
      key === 'Enter' && (target as HTMLInputElement).value === refusal?.text && again();
    const clear = html`<button class="boxed" aria-label=${words.t('noComparison')} @click=${() => interaction.commit({ [name]: '' })}>×</button>`;
    return html`<div part="control" class="control country">
      <label for=${name}>${words.t(label)}</label>
      <span class="entry">
        <input type="text" id=${name} list="${name}-list" autocomplete="off" spellcheck="false" .value=${shown}
          placeholder=${text || words.t('typeCountry')} aria-busy=${this.#isBusy} aria-invalid=${refusal ? 'true' : nothing}
          aria-describedby=${refusal ? `${name}-reason` : nothing} @pointerenter=${() => this.#fetchList(setting)}
          @focus=${onFocus} @blur=${onBlur} @input=${onInput} @change=${choose} @keydown=${onKey}>
        ${text && !setting.parameter.gives ? clear : nothing}
      </span>
      <datalist id="${name}-list">${guard([this.#list], () => names.map((one) => html`<option value=${one}></option>`))}</datalist>
      ${reason(setting, name)}${refusal?.mayPass ? retryButton(words, again) : nothing}
    </div>`;
  }

  /** Without a list, a name can still be typed, and any fault shows then. */
  async #fetchList({ words: { language }, interaction }: LiveSetting): Promise<void> {
    if (this.#list?.language === language) return;
    const names = await files
      .load()
      .then((code) => code.names(language))
      .catch(() => undefined);
    if (names) this.#list = { language, names };
    interaction.redraw();
  }

  /** The figure stays as it is until the new country has come. */
  async #choose({ name, parameter, value, interaction, words }: LiveSetting, typed: string): Promise<void> {
    const choice = ++this.#choices;
    interaction.refusals.delete(name);
    this.#isBusy = !!typed;
    interaction.redraw();
    if (!typed) return;
    const outcome = await findOnPage(typed, words.locale).catch(asInputError);
    if (choice !== this.#choices) return;
    this.#isBusy = false;
    if ('code' in outcome) return void interaction.refuse(name, typed, outcome);
    // Rates that were set for one country would pass for the next one's.
    const undone =
      parameter.gives?.filter((other) => !SETTINGS_OF_VIEW.test(other)).map((other) => [other, null]) ?? [];
    if (outcome.key !== value) interaction.commit({ [name]: outcome.key, ...Object.fromEntries(undone) }, name, typed);
    interaction.redraw();
  }
}

export const countryPicker = directive(CountryPicker);
