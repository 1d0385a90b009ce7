import { tables as tableMessages } from '../i18n/messages/tables.js';
import type { Remark } from '../i18n/remarks.js';
import type { Sections } from '../i18n/words.js';
import type { Data, TableOptions } from '../input/account.js';
import type { Expected } from '../input/roles/context.js';
import type { TableText } from '../input/sheets/sheet.js';
import type { Part } from '../numerics/on-demand.js';
import type { Steps } from '../numerics/steps.js';
import { type TableValues, tableParameters, tableValuesIn } from './table-parameters.js';
import type { TableReader } from './tables.js';

/** The code that reads one kind of table. */
export interface ReadingCode {
  readData(tables: readonly TableText[], options: TableOptions): Data;
  prepare(tables: readonly TableText[], options: TableOptions): Steps;
  review(data: Data): Remark[];
  messages: Sections;
}

export function tableReader(
  code: Part<ReadingCode>,
  own: readonly Part<unknown>[],
  expected: Expected,
  alwaysReplaced: readonly string[],
): TableReader {
  const optionsOf = (
    { where = [], columns = [], sexes = [] }: Partial<TableValues>,
    thousands: string,
  ): TableOptions => ({ where, columns, sexes, thousands, expected });
  return {
    parts: [code, ...own],
    messages: () => (code.isHere ? code().messages : { tables: tableMessages }),
    parameters: tableParameters,
    alwaysReplaced,
    replaced: () => [...alwaysReplaced],
    read: (tables, values, thousands) => code().readData(tables, optionsOf(values, thousands)),
    prepare: (tables, values, thousands) => code().prepare(tables, optionsOf(values, thousands)),
    valuesIn: tableValuesIn,
    review: (data) => code().review(data),
  };
}
