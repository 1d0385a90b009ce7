// <population-model> with no page.
import { definition } from '../../../dist/esm/elements/population-model/definition.js';
import { figureFrom, outcomeOf } from '../../../dist/esm/figure/work-out.js';

/** @param more Other attributes; and as `table` and `language`, those. */
export function modelOf(equations, { table, language, ...more } = {}) {
  const attributes = Object.entries({ equations, ...more }).flatMap(([name, text]) =>
    text === undefined ? [] : [[name, String(text)]],
  );
  const tables = table ? [{ name: '<pre>', text: table }] : [];
  return figureFrom(definition, { attributes: Object.fromEntries(attributes), tables, language });
}

export const outcomeFor = (equations, more) => outcomeOf(modelOf(equations, more));

export function resultsFor(equations, more) {
  const { error, results } = outcomeFor(equations, more);
  if (error) throw new Error(error.message);
  return results;
}

export const LOGISTIC = "N' = r*N*(1 - N/K); N(0) = 10; r = 0.5; K = 400";

export const logisticAt = (time, { r = 0.5, K = 400, start = 10 } = {}) =>
  K / (1 + (K / start - 1) * Math.exp(-r * time));
