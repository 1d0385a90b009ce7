import { describe } from '../figure/problem.js';
import { memo } from '../numerics/memo.js';
import { suggestion, warn } from '../page/console.js';
import { strangersAmong } from '../page/strangers.js';
import type { LiveFigure } from './live-figure.js';

/** Tells the author of slips in the console, and scripts of a new error by an event. */
export class Reporter {
  readonly #live: LiveFigure;
  /** The error that was last reported. */
  #message?: string;

  constructor(live: LiveFigure) {
    this.#live = live;
  }

  report(): void {
    const { host } = this.#live;
    const figure = host.isConnected && this.#live.figureIfRead;
    if (!figure) return;
    const { slips, error, words } = figure;
    this.#warnOfStrangers(this.#live.store.attributes.others);
    for (const slip of slips) {
      const { text = '', choices = '' } = slip.details;
      warn(host, describe(slip, words).message + suggestion(String(text), String(choices).split(', ').filter(Boolean)));
    }
    const problem = error && describe(error, words);
    const isNew = problem?.message !== this.#message;
    this.#message = problem?.message;
    if (problem && isNew) host.dispatchEvent(new CustomEvent('error', { detail: problem }));
  }

  readonly #warnOfStrangers = memo((attributes: string[]): void => {
    const { host, definition } = this.#live;
    for (const warning of strangersAmong(attributes, definition, (name) => name in host)) warn(host, warning);
  });
}
