// A table's survivors, with a first estimate of its years lived.
import type { Data } from '../../../input/account.js';
import { widthsOf } from '../../../input/cells.js';
import { InputError } from '../../../input/errors.js';
import { mortalityFrom, nextRate, survivalOf } from '../../../input/rates.js';
import { holdsNothing } from '../../../input/observations/cells.js';
import type { Cell, Series } from '../../../input/series.js';
import { fromRates, fromSurvivors } from '../../../models/life-table/making.js';
import type { LifeTable } from '../../../models/life-table/table.js';
import { mortalityFromLifeTable } from '../../../models/schedules/conversions.js';
import { clamp } from '../../../numerics/vectors.js';
import type { Finder } from './columns.js';

export interface Reading {
  deaths: Series;
  cells: Cell[];
  data: Data;
  isHuman: boolean;
  find: Finder;
}

export interface Estimate {
  table: LifeTable;
  /** Nothing yet says how long the last group lives, so its death rate continues a trend. */
  isTailGuessed?: boolean;
}

function fromDeathRates({ deaths, cells, data, isHuman, find }: Reading): Estimate {
  const mortality = mortalityFrom(deaths, data, isHuman);
  const ages = cells.map(({ from }) => from);
  if (deaths.quantity === 'Lx') {
    const last = mortality.ages[mortality.ages.length - 1];
    return { table: fromRates(mortality, [...ages.filter((age) => age < last), last]) };
  }
  const ax = find('a');
  const shares = widthsOf(cells)
    .slice(0, -1)
    .map((width, i) => (ax?.values[i] ?? NaN) / width);
  if (!ax || !shares.every((share) => share > 0 && share < 1)) return { table: fromRates(mortality) };
  data.used.add(ax.series);
  return { table: fromRates(mortalityFromLifeTable(ages, mortality.rates, shares), ages) };
}

/** Among the oldest, a published lₓ is down to a digit or two. qₓ then says where within its rounding it lies. */
function sharpened(alive: number[], { find }: Reading): number[] {
  const [lx, qx] = [find('lx'), find('qx')];
  if (!lx || !qx) return alive;
  const slack = lx.slack / lx.values[0];
  let share = 1;
  return alive.map((given, i) => {
    const chained = share * (1 - (qx.values[i - 1] ?? 0));
    return (share = Math.min(share, clamp(Number.isNaN(chained) ? given : chained, given - slack, given + slack)));
  });
}

/** The share alive at each age; and, where the table goes so far, after its last group. */
function aliveIn(reading: Reading): number[] {
  const { deaths, cells, isHuman } = reading;
  const isUnsaid = deaths.quantity !== 'lx' && holdsNothing(cells[cells.length - 1].text);
  let share = 1;
  const alive = [1, ...survivalOf(deaths, isUnsaid ? cells.slice(0, -1) : cells).map((part) => (share *= part))];
  return isHuman && deaths.quantity === 'lx' ? sharpened(alive, reading) : alive;
}

/** Whether an animal's table says that all of its last group die within it. Among people that group is open. */
function endsInLastGroup({ cells, isHuman, find }: Reading, alive: number[]): boolean {
  const last = cells.length - 1;
  const [qx, dx] = [find('qx')?.values, find('dx')?.values];
  const allDie = alive[last + 1] === 0 || qx?.[last] === 1 || !!dx?.[last] || cells[last].to !== undefined;
  return allDie && !isHuman && !cells[last].open && !((qx?.[last] ?? 1) < 1);
}

function fromSurvival(reading: Reading): Estimate {
  const { cells, deaths } = reading;
  const [ages, widths, alive] = [cells.map(({ from }) => from), widthsOf(cells), aliveIn(reading)];
  if (!cells[0].value() && deaths.quantity === 'lx') throw new InputError('nobody', {}, cells[0].place);
  const last = cells.length - 1;
  if (!alive[last]) return { table: fromSurvivors(ages, alive.slice(0, ages.length)) };
  if (endsInLastGroup(reading, alive))
    return { table: fromSurvivors([...ages, ages[last] + widths[last]], [...alive.slice(0, ages.length), 0]) };
  const rates = alive.slice(1).flatMap((share, i) => (share ? Math.log(alive[i] / share) / widths[i] : []));
  const isTailGuessed = rates.length < ages.length;
  // Where the last few counted happened to live on, the trend is that of the ages at which some died.
  if (isTailGuessed) rates.push(nextRate(rates.filter(Boolean)));
  if (!rates[last] || !rates.slice(0, alive.length - 1).some(Boolean))
    throw new InputError('neverDie', {}, cells[last].place);
  return { table: fromRates({ ages, rates }), isTailGuessed };
}

export const estimateOf = (reading: Reading): Estimate =>
  (['mortality', 'Lx'].includes(reading.deaths.quantity ?? '') ? fromDeathRates : fromSurvival)(reading);
