import type { Remark } from '../i18n/remarks.js';
import type { InputError } from '../input/errors.js';
import type { Pairs } from '../input/pairs.js';
import type { Choice } from './choosing/terms.js';
import type { Quantity } from './labels/meaning.js';
import type { ReadTable } from './report/reading-types.js';
import type { RoleOptions, Table } from './roles/all-series.js';
import type { Series } from './series.js';
import type { TableText } from './sheets/sheet.js';

export interface Wanted {
  name: string;
  /** The surest first. */
  headings: string[];
  /** `columns` has named its heading, which must then be there. */
  isStated?: boolean;
  /** A table with one column of counts is of this, whatever its heading. */
  isSole?: boolean;
}

export interface TableOptions extends RoleOptions {
  where: Pairs;
  /** For a table by year that may count several things: each one's name, and the headings that would mean it. */
  wanted?: Wanted[];
  /** What an element knows of its own kind of table, applied before `where`. It gives the same list for the same series. */
  relabelled?(series: Series[]): Series[];
}

/** What an element's tables say, and the account of what one solve has made of it. */
export interface TableData {
  options: TableOptions;
  sources: readonly TableText[];
  tables: Table[];
  /** How tables without ages were read. They have no `tables` or `series`. */
  asRead?: ReadTable[];
  /** Those that `where` leaves. */
  series: readonly Series[];
  /** Why the tables cannot be used. The rest then goes as far as the reading got. */
  fault?: InputError;
  used: Set<Series>;
  /** Columns that have no bearing on the model, so that nobody is told that they went unused. */
  irrelevant?: readonly Quantity[];
  /** The figure compares places, so nobody is told that it uses several. */
  comparesPlaces?: boolean;
  /** What a model took a series for, and in what unit, where that is its own guess. */
  takenFor: Map<Series, Quantity>;
  units: Map<Series, number>;
  choices: Choice[];
  remarks: Remark[];
}
