import type { LitElement, ReactiveController } from 'lit';
import { lazy } from '../../runtime/memo.js';

/** How long layouts may hold the page at a stretch, and how long they wait for it to be idle. */
const TURN_MS = 25;
const LONGEST_WAIT_MS = 50;

/** Changes in a group count as over after so long without another. */
const QUIET_MS = 300;

const isAnchoring = lazy(() => CSS.supports('overflow-anchor', 'auto'));

const waiting = new Set<() => void>();
let cancelTurn: (() => void) | undefined;

function takeTurn(): void {
  cancelTurn = undefined;
  const start = performance.now();
  for (const layOut of waiting) {
    if (performance.now() - start > TURN_MS) return askForTurn();
    waiting.delete(layOut);
    layOut();
  }
}

function askForTurn(): void {
  if (cancelTurn) return;
  const canIdle = 'requestIdleCallback' in globalThis;
  const request = canIdle ? requestIdleCallback(takeTurn, { timeout: LONGEST_WAIT_MS }) : window.setTimeout(takeTurn);
  cancelTurn = () => (canIdle ? cancelIdleCallback : clearTimeout)(request);
}

/** Has a figure that is off screen laid out without its chart, so that the page does not move when it is drawn. */
export class RoomKeeper implements ReactiveController {
  /** The element is to be rendered now, though off screen. */
  isDue = false;
  readonly #host: LitElement;
  readonly #flush: () => void;
  /** What its present height was worked out from. */
  #keptFor: unknown[] = [];
  #keptFigure?: object;
  #quiet?: ReturnType<typeof setTimeout>;
  /** Where it was before a new layout, in a browser that does not keep the reader's place by itself. */
  #before?: DOMRect;

  /** @param flush Renders at once. */
  constructor(host: LitElement, flush: () => void) {
    this.#host = host;
    this.#flush = flush;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#withdraw();
  }

  /** Asks for a layout: soon, for new inputs; or once the changes have stopped, for any other new figure. */
  keepFor(inputs: unknown[], figure: object): void {
    const ask = (): void => {
      waiting.add(this.#layOut);
      askForTurn();
    };
    if (!this.#isKeptFor(inputs)) return ask();
    this.#withdraw();
    if (figure !== this.#keptFigure) this.#quiet = setTimeout(ask, QUIET_MS);
  }

  /** The element is being laid out, on screen or off. */
  markKept(inputs: unknown[], figure?: object): void {
    if ((this.isDue || !this.#isKeptFor(inputs)) && !isAnchoring()) this.#before = this.#host.getBoundingClientRect();
    this.#keptFor = inputs;
    this.#keptFigure = figure;
    this.#withdraw();
  }

  /** When something above the screen grows, most browsers scroll to keep the reader's place. This does so for the rest. */
  keepPlace(): void {
    const before = this.#before;
    this.#before = undefined;
    if (!before || before.bottom > 0) return;
    let scroller = this.#host.parentElement;
    while (scroller && !scroller.scrollTop) scroller = scroller.parentElement;
    // Not by its growth, since a page that is still going to a link's section may have scrolled already.
    scroller?.scrollBy({ top: this.#host.getBoundingClientRect().bottom - before.bottom, behavior: 'instant' });
  }

  #isKeptFor(inputs: unknown[]): boolean {
    return inputs.every((input, i) => input === this.#keptFor[i]);
  }

  #withdraw(): void {
    this.isDue = false;
    clearTimeout(this.#quiet);
    waiting.delete(this.#layOut);
    if (waiting.size) return;
    cancelTurn?.();
    cancelTurn = undefined;
  }

  readonly #layOut = (): void => {
    this.isDue = true;
    this.#host.requestUpdate();
    this.#flush();
  };
}
