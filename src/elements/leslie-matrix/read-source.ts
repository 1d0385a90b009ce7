import type { Given } from '../../figure/definition.js';
import type { Values } from '../../figure/parameter.js';
import type { TableValues } from '../../figure/table-parameters.js';
import { fit, withPair } from '../../input/choosing/terms.js';
import { InputError, within } from '../../input/errors.js';
import { MOST_CLASSES } from '../../input/limits.js';
import { matrixInSteps } from '../../input/matrix.js';
import type { Pairs } from '../../input/pairs.js';
import { sheetTexts } from '../../input/sheets/lines.js';
import type { TableText } from '../../input/sheets/sheet.js';
import { leslie, leslieBirths } from '../../models/matrix/leslie.js';
import { memo, memoEach } from '../../numerics/memo.js';
import { task } from '../../numerics/task.js';
import { type Matrix, type Vector, mapCells } from '../../numerics/vectors.js';
import { checkLength, labelsWith, type parameters } from './parameters.js';
import type { Source } from './source.js';
import { fromLifeTable } from './tables/life-table.js';
import { isLifeTable } from './tables/recognise.js';

export type Inputs = Values<typeof parameters> & Partial<TableValues>;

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

/** The text of a matrix: in a workbook, that of its only sheet with numbers, or of the one that `where` names. */
function matrixText({ text }: TableText, where: Pairs = []): string {
  const sheets = sheetTexts(text).filter((sheet) => /\d/.test(sheet.text));
  const isNamed = ({ name = '' }): boolean =>
    where.some((term) => fit({ name: 'Sheet', from: 'column', text: name }, term));
  const chosen = sheets.length > 1 ? sheets.find(isNamed) : (sheets[0] ?? { text });
  if (chosen) return chosen.text;
  const names = sheets.map(({ name = '' }) => name);
  throw new InputError('severalGroups', {
    column: 'Sheet',
    choices: names.join(', '),
    text: names[0],
    where: withPair([], ['Sheet', names[0]]),
  });
}

/** A table's matrix is remembered, so that a long one can be read over several turns. */
const readerOf = memoEach((table: TableText) =>
  memo((where: Pairs | undefined, thousands: string) => task(() => matrixInSteps(matrixText(table, where), thousands))),
);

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
  if (!isLifeTable(tables[0], values.columns)) {
    if (tables[1]) throw new InputError('conflict', { other: tables[0].name }, { name: tables[1].name });
    const read = within({ name: tables[0].name }, () => readerOf(tables[0])(values.where, thousands)());
    return fromMatrix(read.matrix, read.labels, reproduction);
  }
  const source = fromLifeTable(given.data(), { ...values, countsBothSexes: originOf('femaleShare') !== 'default' });
  const count = source.matrix.length;
  if (count > MOST_CLASSES)
    throw new InputError('tooManyClasses', { count, most: MOST_CLASSES }, { name: tables[0].name });
  return source;
}
