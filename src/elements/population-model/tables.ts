// A table of counts, whose headings name the author's variables.
import { takesCounts } from '../../figure/data/takes-counts.js';
import type { TableParser } from '../../figure/data/tables.js';
import type { TableValues } from '../../figure/data/parameters.js';
import { readEquations } from '../../input/equations/equations.js';
import type { Wanted } from '../../tables/table-data.js';
import { type Inputs, plainSymbol } from './parameters.js';
import { drawable } from './solution.js';

const usual = takesCounts([]);

/** `columns="H: Hares"` says which column is a variable's. Its other pairs mean what they do everywhere. */
function withWanted(values: Inputs, thousands: string): Partial<TableValues> & { wanted: Wanted[] } {
  const equations = readEquations(values.equations, thousands);
  const { columns = [] } = values;
  const [names, all] = [drawable(equations), [...equations.variables, ...equations.quantities]];
  const isAlone = equations.variables.filter(({ isLag }) => !isLag).length === 1;
  const isOurs = (text: string): boolean => names.includes(plainSymbol(text));
  const stated = columns.filter(([role]) => isOurs(role));
  const wanted = names.map((name, i): Wanted => {
    const heading = stated.find(([symbol]) => plainSymbol(symbol) === name)?.[1];
    const label = all.find((one) => one.name === name)?.label ?? name;
    return { name, headings: heading ? [heading] : [name, label], isStated: !!heading, isSole: isAlone && !i };
  });
  return { ...values, columns: columns.filter((pair) => !stated.includes(pair)), wanted };
}

export const tables: TableParser = {
  ...usual,
  read: (sources, values, thousands) => usual.read(sources, withWanted(values as Inputs, thousands), thousands),
};
