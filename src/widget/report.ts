import { attributeChecker, unknownAttributesOf } from '../figure/notes.js';
import { describe } from '../figure/problem.js';
import { suggestion } from '../input/edit-distance.js';
import { warn } from '../page/console.js';
import type { AwaitedCode } from './awaited-code.js';
import type { LiveFigure } from './live-figure.js';

/** Tells the author of faults in the look in the console, and scripts of a new error by an event. */
export class Reporter {
  /** It is fetched only for a figure that has an attribute which may be a slip. */
  readonly #checker: AwaitedCode<unknown>;
  readonly #live: LiveFigure;
  /** The error that was last reported. */
  #message?: string;

  constructor(live: LiveFigure) {
    this.#live = live;
    this.#checker = live.awaits(attributeChecker);
  }

  report(): void {
    const { host } = this.#live;
    const figure = host.isConnected && this.#live.figureIfRead;
    if (!figure) return;
    const { lookErrors, error, words } = figure;
    if (figure.input.others.length && this.#checker.code)
      for (const warning of unknownAttributesOf(figure)) warn(host, warning);
    // Until its equations have been read, a figure does not know its names.
    for (const lookError of figure.definition.declaring && !figure.scene ? [] : lookErrors) {
      const { text = '', choices = '' } = lookError.details;
      warn(
        host,
        describe(lookError, words).message + suggestion(String(text), String(choices).split(', ').filter(Boolean)),
      );
    }
    const problem = error && describe(error, words);
    const isNew = problem?.message !== this.#message;
    this.#message = problem?.message;
    if (problem && isNew) host.dispatchEvent(new CustomEvent('error', { detail: problem }));
  }
}
