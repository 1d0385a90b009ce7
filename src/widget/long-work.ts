import { inTime } from '../numerics/task.js';
import { pause } from './pace.js';

/** How long a model may hold the page at a stretch. Drawing comes on top, and the two must stay within 200 ms. */
const TURN_MS = 40;

/** Spreads an element's long work over several turns, with the page free between them. */
export class LongWork {
  /** Present between two turns. Settles when the next may begin. */
  resuming?: Promise<void>;
  readonly #onTurn: () => void;

  /** @param onTurn Must ask for the same work again. */
  constructor(onTurn: () => void) {
    this.#onTurn = onTurn;
  }

  /** The outcome of some work, or nothing if that will take more turns. */
  try<T>(work: () => T): { value: T } | undefined {
    const outcome = inTime(this.resuming ? 0 : TURN_MS, work);
    if (!outcome)
      this.resuming ??= pause().then(() => {
        this.resuming = undefined;
        this.#onTurn();
      });
    return outcome;
  }
}
