import { allParameters } from '../figure/common-parameters.js';
import { attributeFor } from '../figure/parameter.js';
import { describe } from '../figure/problem.js';
import { memo } from '../numerics/memo.js';
import { suggestion, warn } from '../page/console.js';
import type { LiveFigure } from './live-figure.js';

/** Attributes that an author may well try on the wrong element. Any others may be the host's own. */
const OF_OTHER_ELEMENTS =
  /^(src|where|tfr|beta|fertility|mortality|migration|life-expectancy|years|steps|end-year|marks)$/;

/** Tells the author of slips in the console, and scripts of a new error by an event. */
export class Reporter {
  readonly #live: LiveFigure;
  /** The error that was last reported. */
  #message?: string;

  constructor(live: LiveFigure) {
    this.#live = live;
  }

  report(): void {
    const { host, figure } = this.#live;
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
    const known = Object.keys(allParameters(definition)).map(attributeFor);
    for (const name of attributes) {
      const isStandard = name in host || /^(data-|aria-|on|_|class$|tabindex$|x-|v-)/.test(name);
      const guess = isStandard ? '' : suggestion(name, known);
      if (guess || OF_OTHER_ELEMENTS.test(name)) warn(host, `there is no attribute "${name}".${guess}`);
    }
  });
}
