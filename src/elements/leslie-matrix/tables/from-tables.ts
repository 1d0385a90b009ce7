import type { Given } from '../../../figure/definition.js';
import { InputError, within } from '../../../input/errors.js';
import { sheetTexts } from '../../../input/grid/lines.js';
import { MOST_CLASSES } from '../../../input/limits.js';
import type { Pairs } from '../../../input/pairs.js';
import { memo, memoEach } from '../../../runtime/memo.js';
import { task } from '../../../runtime/task.js';
import { fit, withPair } from '../../../tables/choosing/terms.js';
import { type SheetMatrix, matrixInSheet } from '../../../tables/layout/matrix-block.js';
import type { TableText } from '../../../tables/sheets/sheet.js';
import { looksLikeTable } from '../../../tables/sources/bare-text.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Inputs } from '../parameters.js';
import type { Source } from '../source.js';
import { fromLifeTable } from './life-table.js';
import { isLifeTable } from './recognise.js';
import { sorted } from './sorting.js';

/** The text of a matrix: in a workbook, that of its only sheet with numbers, or of the one that `where` names. */
function matrixText({ text }: TableText, where: Pairs = []): string {
  const filled = sheetTexts(text).filter((sheet) => /\d/.test(sheet.text));
  const tabular = filled.filter((sheet) => looksLikeTable(sheet.text));
  const sheets = tabular.length && !where.length ? tabular : filled;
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
const parserOf = memoEach((table: TableText) =>
  memo((where: Pairs | undefined, thousands: string) => task(() => matrixInSheet(matrixText(table, where), thousands))),
);

/** A matrix as a table gives it; or the whole source, from a life table. */
function fromTables(values: Inputs, given: Given): SheetMatrix | Source {
  const { tables, thousands, originOf } = given;
  if (!isLifeTable(tables[0], values.columns)) {
    if (tables[1]) throw new InputError('conflict', { other: tables[0].name }, { name: tables[1].name });
    return within({ name: tables[0].name }, () => parserOf(tables[0])(values.where, thousands)());
  }
  const source = fromLifeTable(given.data() as TableData, {
    ...values,
    countsBothSexes: originOf('femaleShare') !== 'default',
  });
  const count = source.matrix.length;
  if (count > MOST_CLASSES)
    throw new InputError('tooManyClasses', { count, most: MOST_CLASSES }, { name: tables[0].name });
  return source;
}

/** All that the element does with tables, as one part. */
export const withTables = { fromTables, sorted };
