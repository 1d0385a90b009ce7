import { type Pairs, columnsOf, holdsValues } from '../../input/columns.js';
import { InputError, within } from '../../input/errors.js';
import { MOST_CLASSES } from '../../input/limits.js';
import { readMatrix } from '../../input/matrix.js';
import { isNumber } from '../../input/number.js';
import { MORTALITY } from '../../input/rates.js';
import { type TableText, gridOf } from '../../input/series.js';
import { headingRow } from '../../input/table.js';
import { leslie, leslieBirths } from '../../models/matrix/leslie.js';
import { type Matrix, type Vector, mapCells } from '../../numerics/vectors.js';
import type { Given } from '../../widget/definition.js';
import type { Values } from '../../widget/parameter.js';
import type { TableValues } from '../../widget/tables/support.js';
import { fromLifeTable } from './life-table.js';
import { checkLength, labelsWith, type parameters } from './parameters.js';

export type Inputs = Values<typeof parameters> & Partial<TableValues>;

/** The matrix as the author gave it, in whichever way. */
export interface Source {
  kind: 'matrix' | 'lists' | 'flow' | 'pre' | 'post';
  matrix: Matrix;
  /** Null where births cannot be told from survival. */
  births: Matrix | null;
  labels?: readonly string[];
  /** For classes that are ages: their width, and where the first starts. */
  width?: number;
  firstAge?: number;
  start?: Vector;
}

function fromLists(fertility: Vector = [], survival: Vector = []): Source {
  if (!fertility.length) throw new InputError('missingValue', { text: '' }, { name: 'fertility' });
  if (!survival.length && fertility.length > 1)
    throw new InputError('missingValue', { text: '' }, { name: 'survival' });
  if (![0, 1].includes(fertility.length - survival.length)) {
    const details = { text: survival.join(' '), count: survival.length, expected: fertility.length - 1 };
    throw new InputError('listLength', details, { name: 'survival' });
  }
  return { ...leslie(fertility, survival), kind: 'lists' };
}

function fromMatrix(matrix: Matrix, labels: Source['labels'], reproduction?: Matrix): Source {
  checkLength('reproduction', reproduction, matrix.length);
  const checked = (cell: number, row: number, column: number): number => {
    const whole = matrix[row][column];
    // A published matrix and its parts are often rounded separately.
    if (cell <= whole * (1 + 1e-4)) return Math.min(cell, whole);
    throw new InputError(
      'birthsExceed',
      { text: String(cell), value: String(whole) },
      { name: 'reproduction', row: row + 1, column: column + 1 },
    );
  };
  return {
    kind: 'matrix',
    matrix,
    labels,
    births: reproduction ? mapCells(reproduction, checked) : leslieBirths(matrix),
  };
}

/** Whether headings name both deaths and births. Even a square table of those is no matrix. */
function namesRates(headings: string[], names: Pairs): boolean {
  if (headings.some((heading) => isNumber(heading) || heading.length > 40)) return false;
  const quantities = columnsOf(headings.slice(0, 20), names).map(({ quantity }) => quantity);
  const givesDeaths = quantities.some((quantity) => quantity && MORTALITY.includes(quantity));
  return givesDeaths && quantities.some((quantity) => ['fertility', 'offspring', 'mx'].includes(quantity ?? ''));
}

function isLifeTable(table: TableText, { columns: names = [] }: Inputs): boolean {
  const grid = gridOf(table);
  const headings = grid.rows[headingRow(grid, names)]?.cells;
  if (!headings) {
    const top = grid.rows.slice(0, 20).map(({ cells }) => cells);
    const firstColumn = top.map(([label]) => label);
    return [...top, firstColumn].some((cells) => namesRates(cells, names));
  }
  // A matrix may have "age" in its corner, but then its columns are numbered: V1, X2, age_3.
  return columnsOf(headings, names).some(holdsValues) || !headings.slice(1).every((heading) => /\d/.test(heading));
}

export function sourceOf(values: Inputs, given: Given): Source {
  const { matrix, fertility, survival, reproduction } = values;
  const { tables, thousands, originOf } = given;
  if (matrix && (fertility ?? survival))
    throw new InputError('conflict', { other: fertility ? 'fertility' : 'survival' }, { name: 'matrix' });
  if (matrix) return fromMatrix(matrix, labelsWith.get(matrix), reproduction);
  if (fertility ?? survival ?? !tables.length) {
    const source = fromLists(fertility, survival);
    return reproduction ? fromMatrix(source.matrix, undefined, reproduction) : source;
  }
  if (!isLifeTable(tables[0], values)) {
    if (tables[1]) throw new InputError('conflict', { other: tables[0].name }, { name: tables[1].name });
    const read = within({ name: tables[0].name }, () => readMatrix(tables[0].text, thousands));
    return fromMatrix(read.matrix, read.labels, reproduction);
  }
  const source = fromLifeTable(given.data(), { ...values, countsBothSexes: originOf('femaleShare') !== 'default' });
  const count = source.matrix.length;
  if (count > MOST_CLASSES)
    throw new InputError('tooManyClasses', { count, most: MOST_CLASSES }, { name: tables[0].name });
  return source;
}
