// A published column is rounded. Each of its numbers says only that the true one is near it.
import type { Data } from '../../../input/account.js';
import type { Quantity } from '../../../input/labels/meaning.js';
import { columnBeside } from '../../../input/rates.js';
import { type Series, cellsOf, outlineOf } from '../../../input/series.js';
import { type Vector, tabulate } from '../../../numerics/vectors.js';

export interface Column {
  series: Series;
  /** For each age of the table. NaN where it has none. */
  values: number[];
  /** The most by which rounding has moved them. */
  slack: number;
}

/** Finds a column of the same life table, by what it holds; or, for aₓ and Tₓ, by its letter. */
export type Finder = (name: Quantity | 'a' | 'T') => Column | undefined;

/** A hair under a half, so that what is kept within the slack still rounds to what was published. */
const HALF = 0.49;

function columnOf(series: Series, ages: Vector): Column {
  const { ages: own, numbers } = outlineOf(series);
  const values = ages
    .map((age) => own.indexOf(age))
    .map((row) => (Number.isFinite(numbers[row]) ? cellsOf(series)[row].value() : NaN));
  const isUnit = (unit: number): boolean =>
    values.every((value) => !(Math.abs(value / unit - Math.round(value / unit)) > 1e-4));
  return { series, values, slack: HALF * (tabulate(9, (places) => 10 ** -places).find(isUnit) ?? 0) };
}

export function finderBeside(deaths: Series, data: Data, ages: Vector): Finder {
  const lettered = (letter: string): Series | undefined =>
    data.series.find(
      ({ symbol, quantity, rows, sex, named }) =>
        symbol === letter && quantity === 'other' && !named && rows === deaths.rows && sex === deaths.sex,
    );
  return (name) => {
    const found = name === 'a' || name === 'T' ? lettered(name) : columnBeside(data, deaths, name);
    const series = name === deaths.quantity ? deaths : found;
    const column = series && columnOf(series, ages);
    return column && Number.isFinite(column.values[0]) ? column : undefined;
  };
}
