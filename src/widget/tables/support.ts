import { type Data, readData } from '../../input/data.js';
import { readPairs, writePairs } from '../../input/pairs.js';
import type { TableText } from '../../input/series.js';
import type { Pairs } from '../../input/columns.js';
import type { Figure } from '../figure.js';
import { type Parameter, type Parameters, text } from '../parameter.js';
import { TableSource } from './source.js';

/** The parameters of every element that takes tables. */
export interface TableValues {
  /** The address of a data file. */
  src: string | undefined;
  /** The rows to use from a file of many places or years: `Location: Chad; Year: 2020`. */
  where: Pairs | undefined;
  /** What columns with unusual headings hold: `age: Alter; mortality: Sterberate`. */
  columns: Pairs | undefined;
}

/** All that tables add to an element. An element without them leaves this code out of its bundle. */
export interface TableSupport {
  parameters: Parameters;
  /** Parameters that a table gives another way. */
  replaces: readonly string[];
  source(figure: Figure): TableSource;
  read(tables: readonly TableText[], values: Partial<TableValues>, thousands: string): Data;
}

const pairs = (example: string): Parameter<Pairs | undefined> => ({
  default: undefined,
  read: (given) => readPairs(given, example),
  write: writePairs,
});

export function takesTables(replaces: readonly string[]): TableSupport {
  return {
    parameters: { src: text({}), where: pairs('Location: Chad'), columns: pairs('age: Alter') },
    replaces,
    source: (figure) => new TableSource(figure),
    read: (tables, { where = [], columns = [] }, thousands) => readData(tables, { where, columns, thousands }),
  };
}
