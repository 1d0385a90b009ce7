import { writeMatrix } from '../../../input/matrix.js';
import { writeNumber } from '../../../input/number.js';
import { writeNames } from '../../../input/pairs.js';
import { leslieBirths } from '../../../models/matrix/leslie.js';
import { type Matrix, type Vector, mapCells, sum, tabulate } from '../../../numerics/vectors.js';
import type { Changes } from '../../../widget/inputs.js';
import { givenNames } from '../classes.js';
import type { Scene } from '../solution.js';

export type Edited = Pick<Scene, 'solution' | 'words'>;

const listText = (values: Vector): string => values.map(writeNumber).join(' ');

/** The births within an edited matrix: a cell keeps its share of them, and a new cell is like the others in its row. */
function birthsAfter({ source }: Edited['solution'], matrix: Matrix): Matrix | null {
  const { births, matrix: before } = source;
  if (!births) return null;
  return mapCells(matrix, (cell, to, from) => {
    const earlier = before[to]?.[from];
    if (earlier) return cell * (births[to][from] / earlier);
    return to === 0 || (from > to && sum(births[to] ?? []) > 0) ? cell : 0;
  });
}

/**
 * The parameters for an edited matrix. They no longer lean on a table or a preset, so they restate its names, its
 * start and its step.
 */
export function changesFor(edited: Edited, matrix: Matrix): Changes {
  const { solution, words } = edited;
  const size = matrix.length;
  const names = givenNames(edited);
  const births = birthsAfter(solution, matrix);
  const rest = {
    initial: listText(tabulate(size, (x) => solution.start[x] ?? 0)),
    ...(names && { labels: writeNames(tabulate(size, (x) => names[x] ?? words.t('classNumber', { number: x + 1 }))) }),
    ...(solution.source.width && { stepYears: writeNumber(solution.stepYears) }),
  };
  if (solution.source.kind === 'matrix' || size === 1 || !leslieBirths(matrix)) {
    return { matrix: writeMatrix({ matrix }), reproduction: births && writeMatrix({ matrix: births }), ...rest };
  }
  const survival = matrix.map((_, from) => matrix[Math.min(from + 1, size - 1)][from]);
  return {
    fertility: listText(matrix[0]),
    survival: listText(survival[size - 1] ? survival : survival.slice(0, -1)),
    ...rest,
  };
}

/** A whole new matrix, which keeps nothing of the old one that would not fit. */
export function changesForNew({ solution, words }: Edited, matrix: Matrix, labels?: readonly string[]): Changes {
  const size = matrix.length;
  if (size === solution.matrix.length && !labels) return changesFor({ solution, words }, matrix);
  return {
    matrix: writeMatrix({ matrix }),
    reproduction: '',
    labels: labels ? writeNames(labels) : '',
    initial: listText(tabulate(size, (x) => (x ? 0 : 100))),
    fertilityScale: '1',
  };
}

/** With one more class, reached by half of the last; or, if the last was open, open in its place. */
export function withClassAdded(matrix: Matrix): Matrix {
  const last = matrix.length - 1;
  const staying = last ? matrix[last][last] : 0;
  const grown = tabulate(last + 2, (to) => tabulate(last + 2, (from) => matrix[to]?.[from] ?? 0));
  grown[last][last] -= staying;
  grown[last + 1][last] = staying || 0.5;
  grown[last + 1][last + 1] = staying;
  return grown;
}

export const withClassRemoved = (matrix: Matrix): Matrix => matrix.slice(0, -1).map((row) => row.slice(0, -1));
