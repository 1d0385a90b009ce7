import { type Data, readData } from '../../input/data.js';
import type { Quantity } from '../../input/headings.js';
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
  /** The parameters that any table gives another way. */
  always: readonly string[];
  /** The parameters that these tables give another way; or, with no tables to go by, all that any could. */
  replaced(
    tables: readonly TableText[] | undefined,
    textOf: (name: string) => string | undefined,
    thousands: string,
  ): string[];
  source(figure: Figure): TableSource;
  read(tables: readonly TableText[], values: Partial<TableValues>, thousands: string): Data;
}

const pairs = (example: string): Parameter<Pairs | undefined> => ({
  default: undefined,
  read: (given) => readPairs(given, example),
  write: writePairs,
});

function quantitiesIn(
  tables: readonly TableText[],
  textOf: (name: string) => string | undefined,
  thousands: string,
): Quantity[] | undefined {
  try {
    const [where, columns] = ['where', 'columns'].map((name) => readPairs(textOf(name) ?? '', ''));
    return readData(tables, { where, columns, thousands }).map(({ quantity }) => quantity);
  } catch {
    // The solve meets the same fault, and reports it.
    return undefined;
  }
}

/**
 * @param always Parameters that any table gives another way.
 * @param byColumn Parameters that a table gives only if it has one of these columns.
 */
export function takesTables(
  always: readonly string[],
  byColumn: Record<string, readonly Quantity[]> = {},
): TableSupport {
  const names = Object.keys(byColumn);
  return {
    parameters: { src: text({}), where: pairs('Location: Chad'), columns: pairs('age: Alter') },
    always,
    replaced(tables, textOf, thousands) {
      const held = tables && names.length ? quantitiesIn(tables, textOf, thousands) : undefined;
      return [
        ...always,
        ...names.filter((name) => !held || byColumn[name].some((quantity) => held.includes(quantity))),
      ];
    },
    source: (figure) => new TableSource(figure),
    read: (tables, { where = [], columns = [] }, thousands) => readData(tables, { where, columns, thousands }),
  };
}
