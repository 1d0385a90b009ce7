import type { LitElement, ReactiveController } from 'lit';
import { USUAL_WIDTH, fontSizeFor } from '../../figure/views.js';
import { isLight, measuredFont } from './canvas.js';

/** A figure is drawn when it is this many pixels from the screen. */
const MARGIN = 300;

/** What the page around a figure is like: its width, font and darkness, and whether the figure can be seen. */
export class Viewport implements ReactiveController {
  visible = false;
  width = USUAL_WIDTH;
  font = measuredFont('sans-serif', fontSizeFor(USUAL_WIDTH));
  /** The size of the page's text, in pixels. */
  em = 16;
  /** The page's text is light. */
  dark = false;
  readonly #host: LitElement;
  readonly #flush: () => void;
  #stop?: () => void;
  /** Whether it is drawn even off screen: on paper, or once the keyboard has reached it. */
  #isForced = false;

  /** @param flush Renders at once. */
  constructor(host: LitElement, flush: () => void) {
    this.#host = host;
    this.#flush = flush;
    host.addController(this);
  }

  get isForced(): boolean {
    return this.#isForced;
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.#watch();
  }

  hostUpdated(): void {
    if (this.#stop || !this.#host.isConnected) return;
    this.#watch();
    this.measure();
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.visible = false;
  }

  /** Looks at the page, and asks for a new drawing if anything has changed. */
  readonly measure = (): void => {
    const ruler = this.#ruler;
    if (!ruler || !this.#host.isConnected) return;
    const before = JSON.stringify(this);
    const { top, bottom } = (ruler.parentElement ?? ruler).getBoundingClientRect();
    const { color, fontFamily, fontSize } = getComputedStyle(ruler);
    const width = ruler.clientWidth;
    this.visible = this.#isForced || (width > 0 && bottom > -MARGIN && top < innerHeight + MARGIN);
    if (width) this.width = Math.max(width, 240);
    this.em = parseFloat(fontSize) || 16;
    const size = fontSizeFor(this.width, this.em);
    if (fontFamily !== this.font.family || size !== this.font.size)
      this.font = measuredFont(fontFamily || 'sans-serif', size);
    // On paper a dark figure turns its own ink black, which says nothing about the page.
    if (!matchMedia('print').matches) this.dark = isLight(color);
    if (JSON.stringify(this) !== before) this.#host.requestUpdate();
  };

  /** Draws now, on screen or not. */
  readonly drawNow = (): void => {
    this.#isForced = true;
    this.measure();
    this.#flush();
  };

  /** Brings the figure up to date once, on screen or not. */
  catchUp(): void {
    if (!this.#host.isConnected) return;
    const wasForced = this.#isForced;
    // The first flush makes the ruler, if there is none yet.
    this.#flush();
    this.drawNow();
    this.#isForced = wasForced;
    this.measure();
  }

  get #ruler(): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.querySelector<HTMLElement>('.ruler');
  }

  #watch(): void {
    const ruler = this.#ruler;
    if (!ruler?.parentElement) return;
    const listening = new AbortController();
    const on = (target: EventTarget, type: string, listener: () => void): void =>
      target.addEventListener(type, listener, { signal: listening.signal });
    // Drawing within the observer's own call could resize the page again, which browsers report as an error.
    let frame = 0;
    const resizes = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(this.measure);
    });
    const sightings = new IntersectionObserver(
      (entries) => {
        // In a pane that scrolls, a figure is out of sight while it is still near the window.
        if (entries.at(-1)?.isIntersecting) this.measure();
        else this.visible = this.#isForced;
      },
      { rootMargin: `${MARGIN - 1}px` },
    );
    resizes.observe(ruler);
    sightings.observe(ruler.parentElement);
    // The ruler's colour has a transition, so that any change of the page's theme ends in an event.
    on(ruler, 'transitionend', this.measure);
    on(window, 'beforeprint', this.drawNow);
    on(window, 'afterprint', () => (this.#isForced = false));
    on(this.#host, 'focusout', () => (this.#isForced = false));
    on(document.fonts, 'loadingdone', () => {
      this.font = measuredFont(this.font.family, this.font.size);
      this.#host.requestUpdate();
    });
    this.#stop = () => {
      listening.abort();
      resizes.disconnect();
      sightings.disconnect();
      cancelAnimationFrame(frame);
    };
  }
}
