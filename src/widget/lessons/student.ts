// Whose numbers a figure has. A page asks once, and the browser remembers.
import { type TemplateResult, css, html, nothing } from 'lit';
import type { Figure } from '../../figure/figure.js';
import type { Texts } from '../../figure/layers.js';
import { labelOf } from '../../figure/named-value.js';
import { valueText } from '../../figure/notes.js';
import { settingOf } from '../../figure/settings.js';
import type { Words } from '../../i18n/words.js';
import { page, tellWatchers } from '../../page/shared.js';
import { store, stored } from '../../page/storage.js';

export const studentStyles = css`
  .student { display: flex; flex-wrap: wrap; gap: 0.3em 0.8em; align-items: center; margin-bottom: 0.6em; font-size: max(0.85em, 12px); }
  form.student { padding: 0.5em 0.8em; border-inline-start: 3px solid var(--_accent); }
  .student label { width: 100%; }
  .student input { flex: 1; width: 6em; max-width: 16em; }
  .student p { outline: none; }
`;

/** Empty until the reader has given one. */
export const nameGiven = (): string => (page.student ??= stored('student') ?? '');

/** Every figure of the page follows. The focus goes on to what takes the place of the control that was used. */
function giveName(name: string, { currentTarget }: Event): void {
  const root = (currentTarget as Node).getRootNode() as ShadowRoot;
  page.student = name;
  if (!page.isInCourse) store('student', name || undefined);
  tellWatchers();
  void (root.host as Element & { updateComplete?: Promise<unknown> }).updateComplete?.then(() =>
    root.querySelector<HTMLElement>('.student input, .student [tabindex]')?.focus(),
  );
}

export function nameForm({ t }: Words): TemplateResult {
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const name = (event.currentTarget as Element).querySelector('input')?.value.trim();
    if (name) giveName(name, event);
  };
  return html`<form part="student" class="student" @submit=${onSubmit}>
    <label for="student">${t('askName')}</label>
    <input id="student" type="text" autocomplete="name" spellcheck="false" required>
    <button class="boxed">${t('useName')}</button>
  </form>`;
}

/** The numbers stand here too, since the author may offer no control for them. */
export function numbersLine(
  figure: Figure,
  student: string,
  drawn: Texts | undefined,
  mayChange: boolean,
): TemplateResult {
  const { definition, scene, words } = figure;
  const values = [...(drawn ?? [])].flatMap(([name, text]) => {
    if (!(name in definition.parameters)) return [];
    const value = definition.parameters[name].read(text, '');
    const shown = valueText({ ...settingOf(figure, name), value, text: undefined });
    return scene?.words.withheld?.names.includes(name)
      ? []
      : words.t('pair', { name: labelOf(figure, name), value: shown });
  });
  const change = html`<button class="boxed" @click=${(event: Event) => giveName('', event)}>${words.t('changeName')}</button>`;
  return html`<div part="student" class="student">
    <p tabindex="-1">${words.t('numbersFor', { name: student })} ${values.join(' · ')}</p>${mayChange ? change : nothing}
  </div>`;
}
