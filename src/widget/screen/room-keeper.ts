import type { LitElement, ReactiveController } from 'lit';

/** How long layouts may hold the page at a stretch, and how long they wait for it to be idle. */
const TURN_MS = 25;
const LONGEST_WAIT_MS = 50;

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
  const request = canIdle ? requestIdleCallback(takeTurn, { timeout: LONGEST_WAIT_MS }) : setTimeout(takeTurn);
  cancelTurn = () => (canIdle ? cancelIdleCallback : clearTimeout)(request);
}

/** When something above the screen grows, most browsers scroll to keep the reader's place. This does so for the rest. */
function keepingPlace(element: Element, change: () => void): void {
  const before = CSS.supports('overflow-anchor', 'auto') ? undefined : element.getBoundingClientRect();
  change();
  if (!before || before.bottom > 0) return;
  let scroller = element.parentElement;
  while (scroller && !scroller.scrollTop) scroller = scroller.parentElement;
  scroller?.scrollBy({ top: element.getBoundingClientRect().height - before.height, behavior: 'instant' });
}

/** Has a figure that is off screen laid out once, without its chart, so that the page does not move when it is drawn. */
export class RoomKeeper implements ReactiveController {
  /** The element is to be rendered now, though off screen. */
  isDue = false;
  readonly #host: LitElement;
  readonly #flush: () => void;
  /** What its present height was worked out from. */
  #keptFor: unknown[] = [];

  /** @param flush Renders at once. */
  constructor(host: LitElement, flush: () => void) {
    this.#host = host;
    this.#flush = flush;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#withdraw();
  }

  /** Asks for a layout, unless the last one was for the same inputs. */
  keepFor(inputs: unknown[]): void {
    if (inputs.every((input, i) => input === this.#keptFor[i])) return;
    waiting.add(this.#layOut);
    askForTurn();
  }

  /** The element has been laid out, on screen or off. */
  markKept(inputs: unknown[]): void {
    this.#keptFor = inputs;
    this.#withdraw();
  }

  #withdraw(): void {
    this.isDue = false;
    waiting.delete(this.#layOut);
    if (waiting.size) return;
    cancelTurn?.();
    cancelTurn = undefined;
  }

  readonly #layOut = (): void => {
    this.isDue = true;
    this.#host.requestUpdate();
    keepingPlace(this.#host, this.#flush);
  };
}
