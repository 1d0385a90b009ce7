// The workbooks of Excel 97 to 2003, through the library xls-reader. It gives values, but no merged cells or formats.
import { type Cell, type Workbook, readXls } from 'xls-reader';
import { InputError } from '../../input/errors.js';
import { sheetLine } from '../../input/grid/lines.js';
import { ROWS_IN_STEP } from '../../runtime/steps.js';
import { WorkbookRows } from './workbook-rows.js';

function workbookIn(bytes: Uint8Array): Workbook {
  try {
    return readXls(bytes);
  } catch {
    throw new InputError('workbook');
  }
}

const valueOf = (cell: Cell): string | number =>
  typeof cell === 'number' ? cell : cell instanceof Date ? (cell.toJSON()?.slice(0, 10) ?? '#') : String(cell);

/** Every sheet that is not hidden, as lines of text. */
export function* xlsLines(bytes: Uint8Array): Generator<string> {
  for (const sheet of workbookIn(bytes).sheets.filter(({ visibility }) => visibility === 'visible')) {
    yield sheetLine(sheet.name);
    const rows = new WorkbookRows();
    for (const [row, cells] of sheet.rows.entries()) {
      rows.add(new Map(cells.flatMap((cell, column) => (cell === null ? [] : [[column, valueOf(cell)]]))));
      if (row % ROWS_IN_STEP === 0) yield* ['', ...rows.lines()];
    }
    yield* rows.lines(true);
  }
}
