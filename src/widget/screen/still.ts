import { type ReactiveController, type TemplateResult, html } from 'lit';
import type { Host } from '../live-figure.js';
import type { Viewport } from './viewport.js';

/** Shows the still picture of a rendered page until the live figure is ready, and then keeps the room that it had. */
export class Still implements ReactiveController {
  /** It is in the frame that is being rendered. */
  isShown = false;
  readonly #host: Host;
  readonly #viewport: Viewport;
  /** Once the live figure has been seen, the picture may be out of date. */
  #isSpent = false;
  /** The width at which its height was taken. */
  #heldAt?: number;

  constructor(host: Host, viewport: Viewport) {
    this.#host = host;
    this.#viewport = viewport;
    host.addController(this);
  }

  get exists(): boolean {
    return !this.#isSpent && [...this.#host.children].some(({ slot }) => slot === 'still');
  }

  /** The picture's room is an estimate. A little too much is not given back, unless the width changes. */
  hostUpdated(): void {
    const frame = this.#host.shadowRoot?.querySelector('figure');
    if (!frame) return;
    if (this.isShown && this.#heldAt === undefined) {
      this.#heldAt = this.#viewport.width;
      frame.style.minHeight = `${frame.offsetHeight}px`;
    } else if (this.#heldAt && this.#heldAt !== this.#viewport.width) frame.style.minHeight = '';
  }

  /** Nothing, if there is no picture to show. */
  render(): TemplateResult | undefined {
    this.isShown = this.exists;
    return this.isShown ? html`<slot name="still"></slot>` : undefined;
  }

  giveWay(): void {
    this.#isSpent = true;
    this.isShown = false;
  }
}
