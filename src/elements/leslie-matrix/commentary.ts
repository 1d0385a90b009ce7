import { stableEquivalent } from '../../models/matrix/analysis.js';
import { type Matrix, sum, transpose } from '../../numerics/vectors.js';
import type { Scene } from './solution.js';

export function sentence({ solution: { analysis, start, stepYears }, words }: Scene): string {
  const { lambda, stable, period } = analysis();
  if (!lambda) return words.t('sayDiesOut');
  const details = {
    lambda: words.number(lambda, 'factor'),
    trend: words.trend(lambda ** (1 / stepYears) - 1),
    period: period ?? 1,
  };
  if (!stable && !analysis().converges) return words.t('sayTie', details);
  if (stable && stableEquivalent(stable, start) === 0) return words.t('sayBarren', details);
  return words.t(period === 1 ? 'sayConverges' : 'sayCycles', details);
}

export function notes({
  solution: { source, species, analysis },
  words: { t },
}: Scene): (string | false | undefined)[] {
  const { kind, width = 1 } = source;
  return [
    kind === 'flow' && t('flow', { width }),
    kind === 'pre' && t('pulsePre'),
    kind === 'post' && t('pulsePost'),
    !analysis().irreducible && t('reducible'),
    species && t(`credit.${species}`),
  ];
}

/** Whether, below the first row, no class has more survivors than members. */
const survivalIsPossible = (matrix: Matrix): boolean =>
  transpose(matrix).every((column) => sum(column.slice(1)) <= 1.02);

/** Whether each class leads to the next. */
const advances = (matrix: Matrix): boolean => matrix.every((row, to) => to === 0 || row[to - 1] > 0);

/** Whether some class leads to a later one than the next. */
const skipsAhead = (matrix: Matrix): boolean =>
  matrix.some((row, to) => row.some((cell, from) => cell > 0 && to > from + 1));

/** A matrix looks transposed if its transpose makes sense as a life cycle, and it does not. */
export function looksTransposed(matrix: Matrix): boolean {
  const flipped = transpose(matrix);
  if (!survivalIsPossible(flipped)) return false;
  if (!survivalIsPossible(matrix)) return true;
  return advances(flipped) && !skipsAhead(flipped) && !advances(matrix);
}

export function warnings({
  solution: { source, overridesTable },
  words: { t },
}: Scene): (string | false | undefined)[] {
  return [
    source.kind === 'matrix' && looksTransposed(source.matrix) && t('transposed'),
    overridesTable && t('tableUnused', { name: overridesTable }),
  ];
}
