import { type LitElement, type ReactiveController, type TemplateResult, css, html, nothing } from 'lit';
import type { Words } from '../../../i18n/words.js';
import { LIVE_VALUE, figureCalled } from '../../../page/live-value.js';
import { page } from '../../../page/shared.js';
import { setGround } from '../../../widget/screen/ground.js';

/** An author's text as the reader has it: with the live numbers, and without a hint or an answer. */
export function textShownIn(node: Node): string {
  if (node.nodeType !== Node.ELEMENT_NODE) return node.nodeType === Node.TEXT_NODE ? (node as Text).data : '';
  const element = node as Element & { for?: string; name?: string };
  const figure = element.localName === 'model-value' ? figureCalled(element.for ?? '', element) : undefined;
  const live = figure?.[LIVE_VALUE]?.(element.name ?? '');
  if (live && !Array.isArray(live)) return live.text;
  return [...element.childNodes].map((child) => ((child as Element).slot ? '' : textShownIn(child))).join('');
}

/**
 * On a phone, a figure and its exercise are seldom in sight together. While the reader is at the figure, a bar at the foot
 * of the screen shows the exercise, and leads back to it. So does the Escape key.
 */
export class WayBack implements ReactiveController {
  static readonly styles = css`
    .bar {
      position: fixed; inset: auto 0 0; z-index: 1000; box-sizing: border-box; display: flex; gap: 0.6em; align-items: center;
      max-width: 40rem; margin: 0 auto; padding: 0.4em 0.3em calc(0.4em + env(safe-area-inset-bottom)) 0.8em;
      font-size: max(0.8rem, 13px); font-style: normal; font-weight: normal; line-height: 1.3; text-align: start; text-indent: 0;
      background: var(--_ground); border-radius: 8px 8px 0 0; box-shadow: 0 0 0 1px rgb(128 128 128 / 0.6), 0 -2px 12px rgb(0 0 0 / 0.15);
    }
    .bar .about { flex: 1; min-width: 0; }
    .bar button {
      flex: none; min-width: 40px; min-height: 40px; margin: 0; padding: 0 0.6em; font: inherit; color: inherit;
      background: none; border: 1px solid; border-radius: 4px; cursor: pointer;
    }
    .bar .close { padding: 0; font-size: 1.4em; border: 0; }
    @media print { .bar { display: none; } }
  `;

  readonly #host: LitElement;
  readonly #anchor: () => HTMLElement | null;
  #stop?: () => void;
  #isShown = false;

  /** @param anchor What must be in sight for the reader to be back. It takes the focus then. */
  constructor(host: LitElement, anchor: () => HTMLElement | null) {
    this.#host = host;
    this.#anchor = anchor;
    host.addController(this);
  }

  get #bar(): HTMLElement | null {
    return this.#isShown ? this.#host.renderRoot.querySelector('.bar') : null;
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  hostUpdated(): void {
    const bar = this.#bar;
    if (bar && !bar.style.length) setGround(bar, true);
  }

  /** Shows the bar while the figure is in sight, until the anchor is. */
  offer(figure: Element): void {
    const anchor = this.#anchor();
    if (!anchor) return;
    const seen = new Map<Element, boolean>();
    const sightings = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) seen.set(target, isIntersecting);
      if (seen.get(anchor)) return stop();
      this.#isShown = !!seen.get(figure);
      if (this.#isShown && page.closeWayBack !== stop) page.closeWayBack?.();
      if (this.#isShown) page.closeWayBack = stop;
      this.#host.requestUpdate();
    });
    const onKey = ({ key, defaultPrevented }: KeyboardEvent): void => {
      if (key === 'Escape' && !defaultPrevented && this.#isShown) this.#goBack();
    };
    const listening = new AbortController();
    const stop = (): void => {
      if (this.#stop !== stop) return;
      sightings.disconnect();
      listening.abort();
      this.#stop = undefined;
      this.#isShown = false;
      this.#host.requestUpdate();
    };
    // A bar that is up already stays up.
    const wasShown = this.#isShown;
    this.#stop?.();
    [this.#stop, this.#isShown] = [stop, wasShown];
    for (const target of [anchor, figure]) sightings.observe(target);
    document.addEventListener('keydown', onKey, { signal: listening.signal });
    // A move of the focus within a figure is not heard outside it, but the key that made it is.
    document.addEventListener('keyup', this.#uncoverFocus, { capture: true, signal: listening.signal });
  }

  /**
   * @param about What the bar says. It is asked for only while the bar is up.
   * @param whereTo The button's whole name, for which a phone has no room.
   */
  render(about: () => unknown, whereTo: string, { t, language }: Words): TemplateResult | typeof nothing {
    if (!this.#isShown) return nothing;
    return html`<span part="bar" class="bar"><span class="about">${about()}</span>
      <button lang=${language} aria-label=${whereTo} aria-keyshortcuts="Escape" @click=${this.#goBack}>${t('goBack')}</button>
      <button lang=${language} class="close" aria-label=${t('close')} @click=${() => this.#stop?.()}>×</button></span>`;
  }

  /** The browser takes a control that lies under the bar to be in sight. */
  readonly #uncoverFocus = (event: KeyboardEvent): void => {
    const [focused, bar] = [event.composedPath()[0] as Element, this.#bar];
    if (event.key !== 'Tab' || !bar || bar.contains(focused)) return;
    const [{ bottom, height }, { top }] = [focused.getBoundingClientRect(), bar.getBoundingClientRect()];
    if (bottom > top && height < top) scrollBy({ top: bottom - top + 8, behavior: 'instant' });
  };

  readonly #goBack = (): void => {
    this.#stop?.();
    this.#anchor()?.scrollIntoView({ block: 'center', behavior: 'instant' });
    this.#anchor()?.focus({ preventScroll: true });
  };
}
