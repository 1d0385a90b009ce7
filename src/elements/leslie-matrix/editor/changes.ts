import type { Changes } from '../../../figure/definition.js';
import { formatField } from '../../../i18n/numbers.js';
import { type LabelledMatrix, writeMatrix } from '../../../input/matrices/matrix.js';
import { writeNames } from '../../../input/names.js';
import { writeNumber } from '../../../input/number.js';
import { isLeslieShaped } from '../../../models/matrix/leslie.js';
import { type Matrix, type Vector, mapCells, sum, tabulate } from '../../../numerics/vectors.js';
import type { Interaction } from '../../../widget/interaction.js';
import { givenNames } from '../classes.js';
import type { Scene } from '../solution.js';

export type Edited = Pick<Scene, 'solution' | 'words'>;

/** A field has room for so many digits, with the decimal mark. */
const MOST_DIGITS = 6;

/** The matrix with every edit so far, though a slow device may not have drawn the last. Its fields must still fit it. */
export function latest({ figure }: Interaction, drawn: Edited): Edited {
  const solution = figure.scene?.solution as Edited['solution'] | undefined;
  return solution?.matrix.length === drawn.solution.matrix.length ? { ...drawn, solution } : drawn;
}

/** A cell as its field shows it: with as many digits as fit. */
export function cellText({ language }: Edited['words'], value: number): string {
  const forms = [6, 5, 4, 3, 2].map((digits) => formatField(language, Number(value.toPrecision(digits))));
  return (value < 1e4 && forms.find(({ length }) => length <= MOST_DIGITS)) || forms[value < 1 ? forms.length - 1 : 0];
}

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

/** An edited matrix no longer leans on a table or a preset, so the names, start and step that they gave are restated. */
function restated(edited: Edited, size: number): Changes {
  const { solution, words } = edited;
  const names = givenNames(edited);
  return {
    initial: listText(tabulate(size, (x) => solution.start[x] ?? 0)),
    ...(names && { labels: writeNames(tabulate(size, (x) => names[x] ?? words.t('classNumber', { number: x + 1 }))) }),
    ...(solution.source.width && { stepYears: writeNumber(solution.stepYears) }),
  };
}

function asLists(matrix: Matrix): Changes {
  const survival = matrix.map((_, from) => matrix[Math.min(from + 1, matrix.length - 1)][from]);
  const isOpen = survival[matrix.length - 1] > 0;
  return { fertility: listText(matrix[0]), survival: listText(isOpen ? survival : survival.slice(0, -1)) };
}

function asMatrix(matrix: Matrix, births: Matrix | null): Changes {
  return { matrix: writeMatrix({ matrix }), reproduction: births ? writeMatrix({ matrix: births }) : '' };
}

/** The parameters for an edited matrix: two lists, for as long as it has their shape, unless it came as a matrix. */
export function changesFor(edited: Edited, matrix: Matrix): Changes {
  const { solution } = edited;
  const fitsLists = !['matrix', 'stages'].includes(solution.source.kind) && matrix.length > 1 && isLeslieShaped(matrix);
  return {
    ...(fitsLists ? asLists(matrix) : asMatrix(matrix, birthsAfter(solution, matrix))),
    ...restated(edited, matrix.length),
  };
}

/** The parameters for a whole new matrix. The old births say nothing of it; the old names and start stay if they fit. */
export function changesForNew(edited: Edited, { matrix, labels }: LabelledMatrix): Changes {
  const size = matrix.length;
  return {
    ...asMatrix(matrix, null),
    ...(size === edited.solution.matrix.length
      ? restated(edited, size)
      : { labels: '', initial: listText(tabulate(size, (x) => (x ? 0 : 100))) }),
    ...(labels && { labels: writeNames(labels) }),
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
