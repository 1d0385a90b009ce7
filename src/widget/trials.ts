import type { Changes } from '../figure/definition.js';
import type { InputError } from '../input/errors.js';

/** A reader's change that has not been drawn yet, and so may still turn out to have a fault. */
export interface Trial {
  /** The control that it came from. */
  field: string;
  /** The changes that undo it, and nothing else. */
  undo: Changes;
  onTakenBack(fault: InputError): void;
  /** Makes it once more, where it was taken back for another's fault. */
  again(): void;
}

/**
 * The changes that are on trial. On a slow device there may be several by the time that a fault shows. They are taken
 * back from the newest, until the figure works: the last to go had the fault, and those of other controls are made again.
 */
export class Trials {
  #open: Trial[] = [];
  #takenBack: Trial[] = [];

  get newest(): Trial | undefined {
    return this.#open.at(-1);
  }

  add(trial: Trial): void {
    this.#open.push(trial);
    this.#takenBack = this.#takenBack.filter(({ field }, i) => !i || field !== trial.field);
  }

  takeBack(): Trial | undefined {
    const trial = this.#open.pop();
    if (trial) this.#takenBack.unshift(trial);
    return trial;
  }

  /** The figure has been drawn, so the changes that led to it stand. */
  pass(): void {
    const [faulty, ...later] = this.#takenBack;
    this.forget();
    for (const trial of later) if (trial.field !== faulty.field) queueMicrotask(trial.again);
  }

  forget(): void {
    this.#open = [];
    this.#takenBack = [];
  }
}
