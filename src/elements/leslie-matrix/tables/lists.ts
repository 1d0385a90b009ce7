import { InputError } from '../../../input/errors.js';
import { leslie } from '../../../models/matrix/leslie.js';
import { ratesAt } from '../../../models/schedules/schedule.js';
import { type Vector, mapCells, scaled } from '../../../numerics/vectors.js';
import type { Quantity } from '../../../tables/labels/meaning.js';
import { holdsNothing } from '../../../tables/layout/cells.js';
import { fertilityFrom } from '../../../tables/rates/fertility.js';
import { survivalOf } from '../../../tables/rates/mortality.js';
import { usualWidth } from '../../../tables/rates/populations.js';
import { oneYear, pick } from '../../../tables/read-by-age.js';
import { type Series, cellsOf, nonNegative } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Source } from '../source.js';
import { type Options, daughtersAmong, evenWidth } from './method.js';

/** The share of each class that survives a step. The last may be left blank. */
function survivalBy(deaths: Series): number[] {
  const all = cellsOf(deaths);
  const cells = holdsNothing(all[all.length - 1].text) ? all.slice(0, -1) : all;
  return deaths.quantity === 'mortality'
    ? cells.map((cell) => Math.exp(-nonNegative(cell)))
    : survivalOf(deaths, cells);
}

/** A matrix's own first row has only daughters. An ecologist's offspring may include sons. */
function firstRowOf(
  births: Series,
  classes: Series,
  data: TableData,
  options: Options,
): Pick<Source, 'countsSons'> & { fertility: Vector } {
  const countsSons = births.quantity === 'offspring' && !births.daughters && !/^fecundity$/i.test(births.heading);
  const ages = cellsOf(classes).map(({ from }) => from);
  const share = countsSons ? daughtersAmong(births, data, options) : 1;
  return { countsSons, fertility: scaled(ratesAt(fertilityFrom(births, false), ages), share) };
}

/** A table that holds the matrix's own two lists, side by side. */
export function lists(deaths: Series, births: Series, data: TableData, options: Options): Source {
  const cells = cellsOf(deaths);
  const { fertility, countsSons } = firstRowOf(births, deaths, data, options);
  const isOwnList = deaths.quantity === 'survival' && !countsSons;
  if (!isOwnList) data.remarks.push({ key: 'fromLaterAge', details: { age: cells[0].from } });
  const survival = survivalBy(deaths).slice(
    0,
    isOwnList || cells[cells.length - 1].open ? undefined : cells.length - 1,
  );
  if (survival[cells.length - 1] && !cells[cells.length - 1].open) data.remarks.push({ key: 'lastStays' });
  return {
    ...leslie(fertility, survival),
    kind: 'lists',
    countsSons,
    width: evenWidth(deaths),
    firstAge: cells[0].from,
  };
}

/** Whether survivors are given at "pivotal" ages, in the middle of each class: 0.5, 1.5… */
export function areAtMidpoints(deaths: Series): boolean {
  const [first] = cellsOf(deaths);
  return /^[lL]x$/.test(deaths.quantity ?? '') && 2 * first.from === usualWidth(deaths) && first.value() <= 1;
}

/** Such a table is for births all year round: a class breeds for half a step at its own rate, and half at the next one's. */
export function midpoints(deaths: Series, births: Series, data: TableData, options: Options): Source {
  const { fertility, countsSons } = firstRowOf(births, deaths, data, options);
  const survival = survivalBy({ ...deaths, quantity: 'lx' });
  const newborns = cellsOf(deaths)[0].value();
  const firstRow = fertility.map(
    (own, x) => (newborns * ((x ? own : 2 * own) + (survival[x] ?? 0) * (fertility[x + 1] ?? 0))) / 2,
  );
  return { ...leslie(firstRow, survival), kind: 'flow', countsSons, width: evenWidth(deaths), firstAge: 0 };
}

function chancesIn(series: Series): number[] {
  return cellsOf(series).map((cell) => {
    if (holdsNothing(cell.text) && !/\p{L}/u.test(cell.text)) return 0;
    if (nonNegative(cell) > 1) throw new InputError('tooBig', { text: cell.text, most: 1 }, cell.place);
    return cell.value();
  });
}

/** The share of a stage's survivors who leave it each step, if it lasts so many steps (Crouse, Crowder and Caswell 1987). */
function leavingShares(duration: Series, survival: Vector): number[] {
  return cellsOf(duration).map((cell, x, { length }) => {
    if (x === length - 1 && !/^[\d.,]+$/.test(cell.text)) return 0;
    const [p = 0, d] = [survival[x], cell.value()];
    if (d < 1) throw new InputError('tooSmall', { text: cell.text, least: 1 }, cell.place);
    return p === 1 ? 1 / d : (p ** (d - 1) * (1 - p)) / (1 - p ** d);
  });
}

/** A table by stage: survival, perhaps with the share that moves on or the stage's length; or the chances of staying and of moving on. */
export function stages(
  deaths: Series | undefined,
  births: Series,
  data: TableData,
  options: Options,
): Source | undefined {
  const columnOf = (quantity: Quantity): Series | undefined =>
    oneYear(data, pick(data, [quantity], 'female', undefined));
  const [staying, growing] = [columnOf('staying'), columnOf('growing')];
  if (!deaths && !(staying && growing)) return undefined;
  const { fertility, countsSons } = firstRowOf(births, births, data, options);
  const last = fertility.length - 1;
  const survival = deaths ? survivalBy(deaths) : [];
  const duration = (staying ?? growing) ? undefined : columnOf('duration');
  const leaving = growing
    ? chancesIn(growing)
    : duration
      ? leavingShares(duration, survival)
      : fertility.map((_, x) => Number(x < last));
  const stays = staying ? chancesIn(staying) : fertility.map((_, x) => (survival[x] ?? 0) * (1 - leaving[x]));
  // Beside the chance of staying alone, survival is that of moving on.
  const moves = staying ? (growing ? leaving : survival) : fertility.map((_, x) => (survival[x] ?? 0) * leaving[x]);
  if (!staying && !growing && !duration) {
    if (last > 0) data.remarks.push({ key: 'stagesOfOneStep' });
    if (stays[last]) data.remarks.push({ key: 'lastStays' });
  }

  const cycle = leslie(
    fertility,
    fertility.slice(1).map((_, x) => moves[x] ?? 0),
  );
  const matrix = mapCells(cycle.matrix, (cell, to, from) => cell + (to === from ? stays[to] : 0));
  return {
    matrix,
    births: cycle.births,
    kind: 'stages',
    countsSons,
    labels: cellsOf(births).map(({ label }) => label),
  };
}
