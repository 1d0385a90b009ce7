import type { Remark } from '../../i18n/remarks.js';
import type { Sections } from '../../i18n/words.js';
import type { Part } from '../../runtime/on-demand.js';
import type { Steps } from '../../runtime/steps.js';
import type { Expected } from '../../tables/roles/offers.js';
import type { TableText } from '../../tables/sheets/sheet.js';
import type { TableData, TableOptions } from '../../tables/table-data.js';
import { type TableValues, tableParameters, tableValuesIn } from './parameters.js';
import type { TableParser } from './tables.js';

/** The code that reads one kind of table. */
export interface ParserCode {
  readByAge(tables: readonly TableText[], options: TableOptions): TableData;
  prepare(tables: readonly TableText[], options: TableOptions): Steps;
  review(data: TableData): Remark[];
  messages: Sections;
}

export function tableParser(
  code: Part<ParserCode>,
  own: readonly Part<unknown>[],
  expected: Expected,
  alwaysReplaced: readonly string[],
): TableParser {
  const optionsOf = (
    { where = [], columns = [], sexes = [], own }: Partial<TableValues> & { own?: Partial<TableOptions> },
    thousands: string,
  ): TableOptions => ({ where, columns, sexes, thousands, expected, ...own });
  return {
    parts: [code, ...own],
    messages: () => (code.isHere ? code().messages : {}),
    parameters: tableParameters,
    alwaysReplaced,
    replaced: () => [...alwaysReplaced],
    read: (tables, values, thousands) => code().readByAge(tables, optionsOf(values, thousands)),
    prepare: (tables, values, thousands) => code().prepare(tables, optionsOf(values, thousands)),
    valuesIn: tableValuesIn,
    review: (data) => code().review(data),
  };
}
