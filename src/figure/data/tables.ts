import type { Remark } from '../../i18n/remarks.js';
import type { Sections } from '../../i18n/words.js';
import type { InputError } from '../../input/errors.js';
import type { Part } from '../../runtime/on-demand.js';
import type { Steps } from '../../runtime/steps.js';
import type { TableText } from '../../tables/sheets/sheet.js';
import type { Unread } from '../../tables/sources/children.js';
import type { TableData } from '../../tables/table-data.js';
import type { Parameters } from '../parameter.js';
import type { TableValues } from './parameters.js';

/** The tables that a figure is given. */
export interface Tables {
  /** The tables; or the fault in getting them; or undefined while they load. */
  content: readonly TableText[] | InputError | undefined;
  /** Absent if nobody has given any. */
  from?: 'author' | 'reader';
  /** Something in the figure's markup, or just after it, seems meant for it and was not read. */
  unread?: Unread;
}

export const NO_TABLES: Tables = { content: [] };

/** The tables of the reader's own files, or as much of them as is kept. */
export const readersTables = ({ content, from }: Tables): readonly TableText[] =>
  from === 'reader' && Array.isArray(content) ? content : [];

/** How an element reads its tables. An element without tables has none, and so leaves the parser out of its bundle. */
export interface TableParser {
  /** The code that must be here before the figure is given any table. */
  parts: readonly Part<unknown>[];
  /** More code, which only some tables need. `isFor` is asked once the `parts` are here, and only of short tables. */
  extra?: { part: Part<unknown>; isFor(tables: readonly TableText[], values: Partial<TableValues>): boolean };
  /** Its tables have counts by year, and no ages. */
  isByYear?: boolean;
  /** Its English messages, as far as they are here. */
  messages(): Sections;
  parameters: Parameters;
  /** The parameters that any table gives another way. */
  alwaysReplaced: readonly string[];
  /** The parameters that these tables give another way; or, with no tables to go by, all that any could. */
  replaced(tables: Tables['content'], values: Partial<TableValues>, thousands: string): string[];
  read(tables: readonly TableText[], values: Partial<TableValues>, thousands: string): TableData;
  /** Does the long part of `read` beforehand, in small steps. */
  prepare(tables: readonly TableText[], values: Partial<TableValues>, thousands: string): Steps;
  /** The values of `where`, `columns` and `sexes` that some texts give. */
  valuesIn(textOf: (name: string) => string | undefined): Partial<TableValues>;
  /** All that is to be said of the tables, once a model has taken what it needs from them. */
  review(data: TableData): Remark[];
}
