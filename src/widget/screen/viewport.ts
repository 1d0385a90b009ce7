import type { LitElement, ReactiveController } from 'lit';
import { FITTED } from '../../figure/fitted.js';
import { USUAL_WIDTH, fontSizeFor } from '../../figure/views.js';
import { isLight, measuredFont } from './canvas.js';
import { setGround } from './ground.js';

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
  /** The direction of the page's text. */
  direction = 'ltr';
  isTouch = false;
  isPrinting = false;
  /** The room that a slide leaves for the chart. Absent in any other layout. */
  stageSize?: { width: number; height: number };
  /** It has a box in the page, on screen or not. */
  isLaidOut = false;
  readonly #host: LitElement;
  readonly #flush: () => void;
  #stop?: () => void;
  #resizes?: ResizeObserver;
  #stage?: Element | null;
  /** The figure's top is out of sight. */
  #isScrolled = false;
  /** Whether it is drawn even off screen: on paper, or once the keyboard has reached it. */
  #isForced = false;

  /** @param flush Renders at once. */
  constructor(host: LitElement, flush: () => void) {
    this.#host = host;
    this.#flush = flush;
    host.addController(this);
  }

  /** Whether the figure must keep within its box. */
  isBoxed(layout: string): boolean {
    return layout === 'slide' || this.#host.hasAttribute(FITTED);
  }

  get isForced(): boolean {
    return this.#isForced;
  }

  hostConnected(): void {
    if (this.#host.hasUpdated) this.#watch();
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    const stage = this.#host.shadowRoot?.querySelector('.slide .stage');
    if (this.#stop && stage === this.#stage) return;
    if (!this.#stop) this.#watch();
    if (this.#stage) this.#resizes?.unobserve(this.#stage);
    if (stage) this.#resizes?.observe(stage);
    this.#stage = stage;
    this.measure();
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#stop = undefined;
    this.visible = false;
    this.isLaidOut = false;
  }

  /** Looks at the page, and asks for a new drawing if anything has changed. */
  readonly measure = (): void => {
    const ruler = this.#ruler;
    if (!ruler || !this.#host.isConnected) return;
    const before = JSON.stringify(this);
    const { top, bottom } = (ruler.parentElement ?? ruler).getBoundingClientRect();
    const { color, fontFamily, fontSize } = getComputedStyle(ruler);
    const { innerHeight } = this.#window;
    const width = ruler.clientWidth;
    this.visible = this.#isForced || (width > 0 && bottom > -MARGIN && top < innerHeight + MARGIN);
    this.isLaidOut = width > 0;
    const { clientWidth = 0, clientHeight = 0 } = this.#stage ?? {};
    this.stageSize = clientWidth && clientHeight ? { width: clientWidth, height: clientHeight } : undefined;
    this.direction = getComputedStyle(this.#host).direction;
    this.isTouch = matchMedia('(pointer: coarse)').matches;
    if (this.#isScrolled && ruler.parentElement) setGround(ruler.parentElement, true);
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

  /** That of the document which the element is in now. */
  get #window(): typeof window {
    return this.#host.ownerDocument.defaultView ?? window;
  }

  get #ruler(): HTMLElement | null | undefined {
    return this.#host.shadowRoot?.querySelector<HTMLElement>('.ruler');
  }

  #print(isPrinting: boolean): void {
    this.isPrinting = isPrinting;
    this.#host.requestUpdate();
    if (isPrinting) this.drawNow();
    this.#isForced = isPrinting;
    // Off screen again, it would otherwise keep the height that it had on paper.
    if (!isPrinting) this.#flush();
  }

  #watch(): void {
    const ruler = this.#ruler;
    const figure = ruler?.parentElement;
    if (!figure) return;
    const view = this.#window;
    const listening = new AbortController();
    const on = (target: EventTarget, type: string, listener: () => void): void =>
      target.addEventListener(type, listener, { signal: listening.signal });
    // Drawing within the observer's own call could resize the page again, which browsers report as an error.
    let frame = 0;
    const resizes = new view.ResizeObserver(() => {
      view.cancelAnimationFrame(frame);
      frame = view.requestAnimationFrame(this.measure);
    });
    const sightings = new view.IntersectionObserver(
      (entries) => {
        // In a pane that scrolls, a figure is out of sight while it is still near the window.
        if (entries.at(-1)?.isIntersecting) this.measure();
        else this.visible = this.#isForced;
      },
      { rootMargin: `${MARGIN - 1}px` },
    );
    const scrolls = new view.IntersectionObserver((entries) => {
      this.#isScrolled = !entries.at(-1)?.isIntersecting;
      setGround(figure, this.#isScrolled);
    });
    this.#resizes = resizes;
    resizes.observe(ruler);
    if (this.#stage) resizes.observe(this.#stage);
    sightings.observe(figure);
    scrolls.observe(ruler);
    // The ruler's colour has a transition, so that any change of the page's theme ends in an event.
    on(ruler, 'transitionend', this.measure);
    on(view, 'beforeprint', () => this.#print(true));
    on(view, 'afterprint', () => this.#print(false));
    on(this.#host, 'focusout', () => (this.#isForced = false));
    on(view.document.fonts, 'loadingdone', () => {
      this.font = measuredFont(this.font.family, this.font.size);
      this.#host.requestUpdate();
    });
    this.#stop = () => {
      listening.abort();
      resizes.disconnect();
      sightings.disconnect();
      scrolls.disconnect();
      view.cancelAnimationFrame(frame);
    };
  }
}
