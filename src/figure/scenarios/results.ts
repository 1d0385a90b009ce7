import type { Result } from '../definition.js';
import type { Figure, Run } from '../figure.js';
import { offeredReadouts, resultText, resultsIn } from '../results.js';
import { type Solved, inNameOf } from './solving.js';

/** One readout for all the runs. */
export interface Compared {
  heading: string;
  texts: string[];
}

/** The readouts that are shown for any of the runs. A unit that is the same for all stands once, in the heading. */
export function resultsOfRuns(figure: Figure, runs: readonly Run[]): Compared[] {
  const { definition, values, words } = figure;
  const offered = runs.flatMap(({ scene }) => offeredReadouts(figure, scene));
  return (values.readouts ?? definition.shown.readouts)
    .filter((name) => offered.includes(name))
    .map((name) => {
      const result = definition.results[name];
      const textsIn = (style: 'amount' | 'number', one: Result = result): string[] =>
        runs.map(({ scene }) => resultText(name, one, scene, style));
      const hasOwnUnit =
        !!result.amount && String(textsIn('amount')) !== String(textsIn('amount', { ...result, amount: undefined }));
      const unit = hasOwnUnit || result.unit === 'word' ? undefined : result.unit;
      const heading = words
        .titled(words.t(name).replaceAll('\u00a0', ' '), unit)
        .replace(/\([^(]*\)$/, (bracket) => bracket.replaceAll(' ', '\u00a0'));
      return { heading, texts: textsIn(hasOwnUnit ? 'amount' : 'number') };
    });
}

/** For `results.scenarios`. */
export const resultsOfScenarios = (solved: readonly Solved[]): { label: string; results: unknown }[] =>
  solved.map((one) =>
    inNameOf(one, () => {
      const { value: results, error } = resultsIn(one.figure);
      if (error) throw error;
      return { label: one.entry.label, results };
    }),
  );
