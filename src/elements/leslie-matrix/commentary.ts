import { writeNumber } from '../../input/number.js';
import { type Matrix, mapCells, sum, transpose } from '../../numerics/vectors.js';
import { memoEach } from '../../runtime/memo.js';
import { isLifeCycle, overfullClass } from '../shared/counts/overfull-class.js';
import { countryCaveat } from '../shared/people/country-year.js';
import { fullNames } from './classes.js';
import type { Scene } from './solution.js';
import type { Source } from './source.js';
import { durationText, hasOtherSteps } from './time.js';

export function caveats(scene: Scene): (string | false | undefined)[] {
  const { solution, words } = scene;
  const { source, guessesBirths, place } = solution;
  const { t } = words;
  const { kind, width = 1, lines } = source;
  return [
    countryCaveat(words, place),
    hasOtherSteps(scene) &&
      t('stepCovers', {
        span: durationText(solution.stepYears, scene) ?? words.exactAmount(solution.stepYears, 'years'),
      }),
    lines && t('partOfSheet', { from: lines[0], to: lines[1] }),
    kind === 'flow' && t('flow', { width }),
    kind === 'pre' && t('pulsePre'),
    kind === 'post' && t('pulsePost'),
    guessesBirths && source.matrix[0][0] > 0 && t('firstRowIsBirths'),
  ];
}

export const notes = ({ solution, words: { t } }: Scene): (string | false)[] => [
  !solution.analysis().irreducible && t('reducible'),
];

export const credits = ({ solution: { species, place }, words: { t } }: Scene): (string | undefined)[] => [
  species && t(species.credit),
  place && t('unCredit'),
];

/** Whether, below the first row, no class has more survivors than members. */
const survivalIsPossible = (matrix: Matrix): boolean =>
  transpose(matrix).every((column) => sum(column.slice(1)) <= 1.02);

/** Whether each class leads to the next. */
const advances = (matrix: Matrix): boolean => matrix.every((row, to) => to === 0 || row[to - 1] > 0);

/** Whether some class leads to a later one than the next. */
const skipsAhead = (matrix: Matrix): boolean =>
  matrix.some((row, to) => row.some((cell, from) => cell > 0 && to > from + 1));

/**
 * A matrix looks transposed if its transpose makes sense as a life cycle, and it does not.
 * @tested
 */
export const looksTransposed = memoEach((matrix: Matrix): boolean => {
  const flipped = transpose(matrix);
  if (!survivalIsPossible(flipped)) return false;
  if (!survivalIsPossible(matrix)) return true;
  return advances(flipped) && !skipsAhead(flipped) && !advances(matrix);
});

/** Where the classes are named stages, a first cell that could be a chance may be that of staying. */
function mayBeStaying({ source: { matrix }, labels, guessesBirths }: Scene['solution']): boolean {
  const namesStages = !!labels?.every((label) => !/\d/.test(label));
  return (
    guessesBirths &&
    namesStages &&
    matrix.length > 1 &&
    matrix[0][0] > 0 &&
    matrix[0][0] + matrix[1][0] <= 1.1 &&
    matrix[0][0] < 1
  );
}

const overfullIn = memoEach(
  ({ kind, matrix, births }: Source) =>
    (kind !== 'matrix' || isLifeCycle(matrix, births)) && overfullClass(matrix, births),
);

export function warnings(scene: Scene): (string | false | undefined)[] {
  const { solution, words } = scene;
  const t = solution.isReaders ? words.forReader : words.t;
  const { source, overridesTable, guessesBirths, labels = [] } = solution;
  const { kind, matrix, births } = source;
  // Births that the author has marked may be anywhere, and as many as they like.
  const isMarked = (): boolean =>
    !!births && !guessesBirths && survivalIsPossible(mapCells(matrix, (cell, to, from) => cell - births[to][from]));
  const isTransposed = kind === 'matrix' && !isMarked() && looksTransposed(matrix);
  const overfull = !isTransposed && overfullIn(source);
  return [
    isTransposed && t('transposed'),
    overfull &&
      (births && !guessesBirths ? words.forReader : t)('overfull', {
        name: fullNames(scene)[overfull.from],
        share: words.number(overfull.share, 'share'),
      }),
    mayBeStaying(solution) &&
      t('stayingOrBirths', { name: labels[0], text: [0, ...matrix[0].slice(1)].map(writeNumber).join(' ') }),
    // A scenario may still use it.
    overridesTable && !scene.peers && t('tableUnused', { name: overridesTable }),
  ];
}
