// Keeps `values` in step with the equations as the author rewrites them.
import { isDeclared } from '../figure/parameter.js';
import { readEquations } from '../input/equations/equations.js';
import { readPairs, writePairs } from '../input/pairs.js';
import { nameAmong } from '../input/text.js';
import { FOR_BUILDER } from '../page/live-value.js';
import type { FigureElement } from '../widget/figure-element.js';

/** A figure's equations, if it has any and they declare anything. */
export function readableEquations(element: FigureElement): string | undefined {
  const { definition, values } = element[FOR_BUILDER]().figure;
  return Object.keys(definition.parameters).some(isDeclared)
    ? String(values[definition.declaring?.by ?? ''])
    : undefined;
}

/** Those of some values whose numbers are the same in both texts. Nothing, while any of the three has a fault. */
export function valuesLeft(list: string, before: string, now: string): string | undefined {
  try {
    const [was, is] = [before, now].map(
      (text) => new Map(readEquations(text, ',').constants.map(({ name, value }) => [name, value])),
    );
    const stands = (name = ''): boolean => is.has(name) && is.get(name) === was.get(name);
    return writePairs(readPairs(list, 'r: 0.5').filter(([symbol]) => stands(nameAmong([...was.keys()], symbol))));
  } catch {
    return undefined;
  }
}
