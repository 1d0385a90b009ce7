import { type TemplateResult, html, nothing } from 'lit';
import type { Words } from '../../i18n/words.js';
import { sum } from '../../numerics/vectors.js';
import { rich } from './rich-text.js';
import type { Viewport } from './viewport.js';

/** The most that can stand between the tabs of one line, in pixels. Their size is as in the styles. */
export function roomBetweenTabs(views: string[], { t }: Words, { width, em, font }: Viewport): number {
  const size = Math.min(0.85 * em, Math.max(12, width / 28));
  const taken = sum(views.map((view) => Math.max(font.measure(t(`view.${view}`), size), 24)));
  return Math.floor((width - taken - 2) / Math.max(views.length - 1, 1));
}

export function tabs(
  views: string[],
  shown: string,
  { t }: Words,
  choose: (view: string) => void,
): TemplateResult | typeof nothing {
  if (views.length < 2) return nothing;
  const onKey = (event: KeyboardEvent): void => {
    const list = event.currentTarget as HTMLElement;
    // During long work the focus is ahead of the view that is shown.
    const at = [...list.children].indexOf(event.target as Element);
    const forward = getComputedStyle(list).direction === 'rtl' ? -1 : 1;
    const index = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (index === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const next = (index + views.length) % views.length;
    choose(views[next]);
    list.querySelectorAll('button')[next].focus();
  };
  const tab = (view: string): TemplateResult =>
    html`<button part="tab" role="tab" id="tab-${view}" aria-controls="view-panel" aria-selected=${view === shown} tabindex=${view === shown ? 0 : -1}
      @click=${() => choose(view)}>${rich(t(`view.${view}`))}</button>`;
  return html`<div part="tabs" class="tabs" role="tablist" aria-label=${t('views')} @keydown=${onKey}>${views.map(tab)}</div>`;
}
