import { partsSettled } from '../runtime/on-demand.js';
import { inTime } from '../runtime/task.js';
import { pause } from './pause.js';

/**
 * How long a turn may go on starting new steps. The last step comes on top, and the whole must stay within 200 ms. The
 * first turn is longer, or a slow phone would never finish a drawing during a drag.
 */
const TURN_MS = { first: 70, later: 30 };

/** Spreads an element's long work over several turns, with the page free between them. It waits for parts in the same way. */
export class LongWork {
  /** Present between two turns. Settles when the next may begin. */
  resuming?: Promise<void>;
  readonly #onTurn: () => void;
  /** When the present turn is up, and when the element last let go of the page. */
  #deadline = 0;
  #letGoAt = -Infinity;
  /** The last outcome came too late in its turn to be used. */
  #wasLate = false;

  /** @param onTurn Must ask for the same work again. */
  constructor(onTurn: () => void) {
    this.#onTurn = onTurn;
  }

  /** Starts a turn, unless the element has only just let go, so that the page has had no break. */
  takeHold(): void {
    if (performance.now() > this.#letGoAt + 1) this.#deadline = performance.now() + TURN_MS.first;
  }

  letGo(): void {
    this.#letGoAt = performance.now();
  }

  /** The outcome of some work, or nothing if that will take more turns. */
  advance<T>(work: () => T): { value: T } | undefined {
    return inTime(this.resuming ? 0 : this.#deadline - performance.now(), work) ?? this.#pause();
  }

  /** The same, for an outcome that takes time to put on the page: one that has overrun its turn waits for the next, once. */
  try<T>(work: () => T): { value: T } | undefined {
    const outcome = this.advance(work);
    this.#wasLate = !!outcome && !this.#wasLate && performance.now() > this.#deadline + TURN_MS.later;
    return this.#wasLate ? this.#pause() : outcome;
  }

  /** The same, as a piece of work on its own. */
  inTurn<T>(work: () => T): { value: T } | undefined {
    this.takeHold();
    const outcome = this.try(work);
    this.letGo();
    return outcome;
  }

  #pause(): undefined {
    this.resuming ??= partsSettled()
      .then(pause)
      .then(() => this.#resume());
  }

  #resume(): void {
    this.resuming = undefined;
    this.#deadline = performance.now() + TURN_MS.later;
    this.#onTurn();
    this.letGo();
  }
}
