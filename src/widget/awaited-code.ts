import type { Tables } from '../figure/data/tables.js';
import { type InputError, asInputError } from '../input/errors.js';
import { memo } from '../runtime/memo.js';
import type { Part } from '../runtime/on-demand.js';

/** A part without which a figure must not be solved. It is fetched when it is first asked for. */
export class AwaitedCode<T> {
  /** Settles when the code has come, or failed to. */
  loading?: Promise<unknown>;
  /** Why it did not come. */
  lack?: InputError;

  constructor(
    readonly part: Part<T>,
    readonly onChange: () => void,
  ) {}

  /** Undefined until it has come. */
  get code(): T | undefined {
    if (this.part.isHere) return this.part();
    this.loading ??= this.part
      .load()
      .catch((fault) => (this.lack = asInputError(fault)))
      .then(this.onChange);
    return undefined;
  }

  /** What the figure is given in the place of its tables meanwhile. Solving knows how to wait for those, and their faults. */
  get standIn(): Tables {
    return this.#standIn(this.lack);
  }

  retry(): void {
    if (!this.lack) return;
    this.loading = this.lack = undefined;
    this.onChange();
  }

  readonly #standIn = memo((content?: InputError): Tables => ({ content }));
}
