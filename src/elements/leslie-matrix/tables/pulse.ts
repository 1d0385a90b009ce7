import { InputError } from '../../../input/errors.js';
import { type LifeCycle, birthPulse, leslie } from '../../../models/matrix/leslie.js';
import { survivors } from '../../../models/schedules/life-table.js';
import { ratesAt } from '../../../models/schedules/schedule.js';
import { scaled, tabulate } from '../../../numerics/vectors.js';
import { findLastIndex } from '../../../runtime/arrays.js';
import { fertilityFrom } from '../../../tables/rates/fertility.js';
import { mortalityFrom } from '../../../tables/rates/life-table.js';
import { survivalOf } from '../../../tables/rates/mortality.js';
import { ambiguous } from '../../../tables/read-by-age.js';
import { type Series, cellsOf, startAtBirth } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Source } from '../source.js';
import { type Options, daughtersAmong, evenWidth } from './method.js';

/** Survivorship at ages 0, 1, 2… steps. */
function survivorshipOf(deaths: Series, data: TableData): number[] {
  const cells = cellsOf(deaths);
  startAtBirth(cells);
  if (deaths.quantity === 'mortality' || deaths.quantity === 'Lx') {
    return survivors(
      mortalityFrom(deaths, data, false),
      cells.map(({ from }) => from),
    );
  }
  const survival = survivalOf(deaths, deaths.quantity === 'lx' ? cells : cells.slice(0, -1));
  let alive = 1;
  return [1, ...survival.map((share) => (alive *= share))];
}

/** Where the last age is open, as in "5+", and has a survival of its own, its survivors stay in it and breed again. */
function withOpenClass({ matrix, births }: LifeCycle, deaths: Series, young: number): LifeCycle {
  const oldest = cellsOf(deaths).slice(-1);
  if (!oldest[0].open || !['survival', 'qx'].includes(deaths.quantity ?? '')) return { matrix, births };
  const [staying] = survivalOf(deaths, oldest);
  const last = matrix.length - 1;
  const fertility = births[0].map((cell, x) => (x < last ? cell : cell + staying * young));
  const survival = tabulate(last, (x) => matrix[x + 1][x]);
  return leslie(fertility, [...survival, staying]);
}

/** The matrix of a species with one breeding season a step. */
export function pulse(deaths: Series, births: Series, data: TableData, options: Options): Source {
  // With a capital, an ecologist may mean survivors as well as years lived.
  if (deaths.quantity === 'Lx' && !deaths.named) throw ambiguous(deaths, ['lx', 'Lx'], data.options.columns);
  const width = evenWidth(deaths);
  const census = options.census ?? 'post';
  const all = survivorshipOf(deaths, data);
  const survivorship = all.slice(0, Math.max(2, findLastIndex(all, Boolean) + 1));
  if (survivorship.length < 2) throw new InputError('notTable', {}, { name: deaths.name });

  // The offspring of ages that nobody reaches may well be missing.
  const living = cellsOf(births).filter(({ from }, i) => i === 0 || from < (survivorship.length - 0.5) * width);
  const middles = survivorship.map((_, x) => (x + 0.5) * width);
  const byAge = ratesAt(fertilityFrom(births, false, living), middles);
  if (byAge[0]) throw new InputError('birthsAtBirth', { text: living[0].text }, living[0].place);
  const countsSons = !births.daughters;
  const offspring = scaled(byAge, countsSons ? daughtersAmong(births, data, options) : 1);
  const cycle = birthPulse(survivorship, offspring, census);
  // Counted just before breeding, the oldest have their offspring in the matrix already.
  const young = census === 'post' ? offspring[offspring.length - 1] : 0;
  return {
    ...(all.at(-1) ? withOpenClass(cycle, deaths, young) : cycle),
    kind: census,
    countsSons,
    width,
    firstAge: census === 'pre' ? width : 0,
  };
}
