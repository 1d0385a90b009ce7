import { type TemplateResult, html, nothing } from 'lit';
import type { Scene } from '../../figure/definition.js';
import type { Figure } from '../../figure/figure.js';
import { aboutView, caveatsOf, creditsOf } from '../../figure/notes.js';
import { rich } from './rich-text.js';

/** The caveats, and one line that unfolds the rest. */
export function smallPrint(figure: Figure, scene: Scene, view: string, isOpen: boolean): TemplateResult {
  const caveats = caveatsOf(figure, scene, view).join(' ');
  const folded = [
    figure.values.notes === 'full' ? aboutView(figure, view) : '',
    creditsOf(figure, scene).join(' '),
  ].filter(Boolean);
  const fold = html`<details ?open=${isOpen}><summary class="toggle">${figure.words.t('notes')}</summary>
    ${folded.map((text) => html`<p>${rich(text)}</p> `)}</details>`;
  return html`<div part="notes" class="notes">${caveats ? html`<p>${rich(caveats)}</p> ` : nothing}${folded.length ? fold : nothing}</div>`;
}
