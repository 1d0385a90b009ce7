import { InputError } from './errors.js';
import type { Quantity, Sex } from './headings.js';
import { type Cell, type Series, type TableOptions, type TableText, readSeries } from './series.js';
import { settleSymbols } from './symbols.js';

/** All that an element's tables say, by age. */
export type Data = readonly Series[];

const remembered = new WeakMap<readonly TableText[], { key: string; data: Data }>();

/** Reads tables by age, once for as long as they and the options stay the same. */
export function readData(tables: readonly TableText[], options: TableOptions): Data {
  if (!tables.length) return [];
  const key = JSON.stringify(options);
  const known = remembered.get(tables);
  if (known?.key === key) return known.data;
  const data = settleSymbols(readSeries(tables, options));
  remembered.set(tables, { key, data });
  return data;
}

/**
 * One series for each year, in order, of the first of these quantities that the tables have.
 * A series for both sexes stands in where the sex asked for has none.
 */
export function pick(data: Data, quantities: readonly Quantity[], sex?: Sex): Series[] {
  const wanted = data.filter((series) => quantities.includes(series.quantity));
  const ofSex = wanted.filter((series) => series.sex === sex);
  const candidates = ofSex.length ? ofSex : wanted.filter((series) => !series.sex);
  const preferring = (test: (series: Series) => boolean, list: Series[]): Series[] =>
    list.some(test) ? list.filter(test) : list;
  const best = preferring(
    ({ weak }) => !weak,
    preferring(({ named }) => named, candidates),
  );
  const quantity = quantities.find((one) => best.some((series) => series.quantity === one));
  const found = best.filter((series) => series.quantity === quantity).sort((a, b) => (a.year ?? 0) - (b.year ?? 0));
  const twin = found.findIndex((series, i) => series.year === found[i + 1]?.year);
  if (twin >= 0) {
    const [one, other] = found.slice(twin);
    throw new InputError(
      'twoColumns',
      { text: one.heading, other: other.heading, name: one.quantity },
      { name: other.name },
    );
  }
  return found;
}

/** The series of a model that knows no calendar. */
export function oneYear(series: Series[]): Series | undefined {
  if (series.length < 2) return series[0];
  const years = series.map(({ year }) => String(year));
  const details = { column: 'Year', choices: `${years[0]}–${years.at(-1)}`, text: years[years.length - 1] };
  throw new InputError('severalGroups', details, { name: series[1].name, row: series[1].cells()[0].place.row });
}

export function missingColumn(data: Data, name: string): InputError {
  const text = [...new Set(data.map(({ heading }) => heading))].join(', ');
  return new InputError('missingColumn', { name, text }, { name: data[0]?.name });
}

export function nonNegative(cell: Cell): number {
  if (cell.value() < 0) throw new InputError('tooSmall', { text: cell.text, least: 0 }, cell.place);
  return cell.value();
}

export function startAtBirth([first]: Cell[]): void {
  if (first.from > 0) throw new InputError('notFromBirth', { age: first.from }, { ...first.place, column: undefined });
}

/** Each group's width. The last is as its label says, or else as wide as the one before. */
export function widthsOf(cells: Cell[]): number[] {
  return cells.map(({ from, to }, i) => {
    const [before, after] = [cells[i - 1], cells[i + 1]] as (Cell | undefined)[];
    if (after) return after.from - from;
    if (to === undefined) return before ? from - before.from : 1;
    return to - from + (before?.to === from ? 0 : 1);
  });
}
