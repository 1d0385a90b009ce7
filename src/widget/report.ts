import type { Figure } from './figure.js';
import { describe } from './problem.js';
import { suggestion, warn } from './warn.js';

/** The error that each element has last reported. */
const reported = new WeakMap<Figure, string | undefined>();

/** Tells the author of slips in the console, and scripts of a new error by an event. */
export function report(figure: Figure): void {
  const { host, state } = figure;
  const { slips, error, words } = state;
  for (const slip of slips) {
    const { text = '', choices = '' } = slip.details;
    warn(host, describe(slip, words).message + suggestion(String(text), String(choices).split(', ').filter(Boolean)));
  }
  const problem = error && describe(error, words);
  const isNew = problem?.message !== reported.get(figure);
  reported.set(figure, problem?.message);
  if (problem && isNew) host.dispatchEvent(new CustomEvent('error', { detail: problem }));
}
