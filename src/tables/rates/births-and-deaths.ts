// The deaths and births of people, from whichever columns give them: rates, a life table, or counts with exposures.
import { InputError } from '../../input/errors.js';
import type { Sex } from '../../input/sex-words.js';
import { survivorsByExpectancy } from '../../models/life-table/from-columns.js';
import { sum } from '../../numerics/vectors.js';
import { lazy } from '../../runtime/memo.js';
import type { Quantity } from '../labels/meaning.js';
import { DEATHS, MORTALITY } from '../quantities.js';
import { has, missingColumn, naming, pick } from '../read-by-age.js';
import { givenNumbers } from '../roles/shapes.js';
import { type Cell, type Series, cellsOf, nonNegative, outlineOf, sharesSetting, widthsOf } from '../series.js';
import type { TableData } from '../table-data.js';

const AT_RISK: readonly Quantity[] = ['exposure', 'population'];

/** A series that is worked out from another, cell by cell. */
export function derived(
  from: Series,
  quantity: Quantity,
  numberOf: (cell: Cell, index: number, cells: Cell[]) => number,
): Series {
  const tiling = lazy(() => {
    const { groups, asides } = from.tiling();
    const numbers = cellsOf(from).map(numberOf);
    return { asides, groups: groups.map((group, i) => ({ ...group, number: numbers[i] })) };
  });
  return { ...from, quantity, per: undefined, tiling };
}

/** A count's number, or NaN for a blank that a model may do without. */
const countIn = (cell: Cell): number =>
  /\d/.test(cell.text) ? nonNegative(cell) : /^[-–—]$/.test(cell.text) ? 0 : NaN;

/** Events over the people at risk of them, whose age groups may be finer. */
function ratesOf(events: Series, people: Series, quantity: Quantity): Series {
  const scale = (events.unit ?? 1) / (people.unit ?? 1);
  return derived(events, quantity, (cell, i, cells) => {
    const isLast = i === cells.length - 1;
    const end = isLast && quantity === 'mortality' ? Infinity : cell.from + widthsOf(cells)[i];
    // Mothers "under 20" are those of 15–19.
    const from = cell.under && quantity === 'fertility' && end > 10 ? end - 5 : cell.from;
    const all = cellsOf(people);
    const within = all.filter((group) => (group.from >= from || (!!group.under && !!cell.under)) && group.from < end);
    const count = countIn(cell);
    if (!count && quantity !== 'mortality') return count;
    const fits = within.length > 0 && within[0].from <= from && (isLast || all.some((group) => group.from === end));
    if (!fits) throw new InputError('agesDiffer', { text: cell.label, other: people.heading }, cell.place);
    const atRisk = sum(within.map((group) => Math.abs(group.value())));
    // Among the very oldest, someone may reach an age and die between two counts.
    if (count && !atRisk && cell.from < 100)
      throw new InputError('notAbove', { text: within[0].text, least: 0 }, within[0].place);
    return atRisk ? (scale * count) / atRisk : NaN;
  });
}

/** Women's counts, with men's added wherever there are any. */
function added(women: Series[], men: Series[]): Series[] {
  return women.map((one) => {
    const other = men.find((series) => sharesSetting(one, series));
    if (!other) return one;
    const both = derived(one, one.quantity ?? 'other', (cell) => {
      const twin = cellsOf(other).find(({ from }) => from === cell.from);
      if (!twin) throw new InputError('agesDiffer', { text: cell.label, other: other.heading }, cell.place);
      return countIn(cell) + countIn(twin);
    });
    const heading = [...new Set([one.heading, other.heading])].join(' + ');
    return { ...both, heading, sex: undefined, daughters: false };
  });
}

const periodOf = ({ labels }: Series): string | undefined =>
  /\d{4}\s*[-–]\s*\d{4}/.exec(labels.find(({ role }) => role === 'year')?.text ?? '')?.[0];

/** Counts for several years at once are not yearly rates of one year's population. */
export function partnerOf(events: Series, people: Series[], isOnlyYear: boolean): Series | undefined {
  const isSame = (one: Series): boolean =>
    one.year === events.year && ((one.quantity === 'exposure' && !periodOf(one)) || periodOf(one) === periodOf(events));
  // A census often asks for the events of the year before.
  const isNear = ({ year }: Series): boolean =>
    year === null || events.year === null || (isOnlyYear && !periodOf(events) && Math.abs(year - events.year) <= 1);
  return people.find(isSame) ?? (people.length === 1 ? people.find(isNear) : undefined);
}

/** Tries a way of reading the tables, and leaves no trace of it in the account if it comes to nothing. */
function attempt(data: TableData, read: (trial: TableData) => Series[]): Series[] {
  const trial: TableData = { ...data, used: new Set(data.used), remarks: [] };
  const found = read(trial);
  if (!found.length) return found;
  for (const series of trial.used) data.used.add(series);
  data.remarks.push(...trial.remarks);
  return found;
}

function fromCounts(data: TableData, events: Series[], people: Series[], quantity: Quantity): Series[] {
  return events.flatMap((series) => {
    const partner = partnerOf(series, people, events.length === 1);
    if (!partner) return [];
    // Two tables may head their columns alike, by a sex or a year.
    const by = series.heading === partner.heading && series.name !== partner.name ? 'name' : 'heading';
    data.remarks.push({ key: 'ratesFromCounts', details: { text: series[by], other: partner[by] } });
    if (partner.per === 100)
      data.remarks.push({ key: 'sharesAsCounts', level: 'warning', details: { text: partner.heading } });
    return { ...ratesOf(series, partner, quantity), sex: series.sex ?? partner.sex, year: series.year ?? partner.year };
  });
}

/** Deaths that name no sex are those of everyone beside them. */
export function exposedTo([deaths]: Series[], data: TableData): Series[] {
  const own = pick(data, AT_RISK, deaths.sex);
  if (own.length || deaths.sex) return own;
  const [women, men] = [pick(data, AT_RISK, 'female'), pick(data, AT_RISK, 'male')];
  if (women.length && men.length) return added(women, men);
  return [...women, ...men].filter(({ panel }) => panel === deaths.panel);
}

/** A life table's deaths, added up from the oldest, are its survivors. */
export const survivorsFrom = (dx: Series): Series =>
  derived(dx, 'lx', (_, i, cells) => sum(cells.slice(i).map(nonNegative)));

/** Survivors, from a life expectancy at every age. One at birth alone does not give them. */
function byExpectancy(data: TableData, sexes: (Sex | undefined)[]): Series[] {
  // The age that people can expect to reach is headed so too, but does not fall.
  const isFull = (one: Series, { numbers } = outlineOf(one)): boolean =>
    numbers.length > 2 && numbers.every((years) => years >= 0) && numbers[numbers.length - 1] < Math.max(...numbers);
  return pick(
    { ...data, series: data.series.filter((one) => one.quantity === 'ex' && isFull(one)) },
    ['ex'],
    ...sexes,
  ).map((ex) => {
    data.remarks.push({ key: 'fromExpectancy', details: { text: ex.heading } });
    const alive = lazy(() => survivorsByExpectancy(outlineOf(ex).ages, outlineOf(ex).numbers));
    return derived(ex, 'lx', (_, i) => 1e5 * alive()[i]);
  });
}

/** The sexes that have deaths. `undefined` is for both together, or for no sex that is named. */
export function sexesWithDeaths({ series }: TableData): (Sex | undefined)[] {
  const held = new Set(series.flatMap(({ quantity, sex }) => (DEATHS.includes(quantity as Quantity) ? [sex] : [])));
  return (['female', 'male', undefined] as const).filter((sex) => held.has(sex));
}

/** The same, where both together can be made up from the two. */
export function sexesToChoose(data: TableData): (Sex | 'both')[] {
  const held = sexesWithDeaths(data);
  const apart = held.flatMap((sex) => sex ?? []);
  return apart.length && held.length > 1 ? [...apart, 'both'] : apart;
}

/** Each year's deaths for the first of these sexes that the tables have, as one of `quantities`. */
export function deathsIn(data: TableData, sexes: (Sex | undefined)[], quantities = MORTALITY): Series[] {
  const given = pick(data, quantities, ...sexes);
  // A column of rates that has been left half filled yields to the counts beside it.
  const isUnfinished =
    given.length === 1 &&
    !given[0].named &&
    has(data, ['deaths']) &&
    outlineOf(given[0]).numbers.slice(0, -1).some(Number.isNaN);
  if (given.length && !isUnfinished) return given;
  for (const sex of sexes) {
    const rates = attempt(data, (trial) => {
      const deaths = pick(trial, ['deaths'], sex);
      return deaths.length ? fromCounts(trial, deaths, exposedTo(deaths, trial), 'mortality') : [];
    });
    if (rates.length && isUnfinished) data.used.delete(given[0]);
    if (rates.length) return rates;
  }
  if (given.length) return given;
  const dying = pick(data, ['dx'], ...sexes);
  return dying.length ? dying.map(survivorsFrom) : byExpectancy(data, sexes);
}

/** Births may be listed under both sexes, with zeros under each; or by the sex of the child. */
function birthCountsIn(data: TableData): Series[] {
  const counted = {
    ...data,
    series: data.series.filter((one) => one.quantity === 'births' && givenNumbers(one).some(Boolean)),
  };
  const both = pick(counted, ['births'], undefined);
  if (both.length) return both;
  return added(pick(counted, ['births'], 'female'), pick(counted, ['births'], 'male'));
}

/** Each year's births, as one of `quantities`. */
export function birthsIn(data: TableData, quantities: readonly Quantity[] = ['fertility', 'offspring']): Series[] {
  const given = pick(data, quantities, 'female', undefined);
  if (given.length || !has(data, ['births']) || !has(data, AT_RISK)) return given;
  return attempt(data, (trial) => {
    const women = pick(trial, AT_RISK, 'female', undefined);
    if (women[0] && !women[0].sex) trial.remarks.push({ key: 'mothersAreAll', details: { text: women[0].heading } });
    return fromCounts(trial, birthCountsIn(trial), women, 'fertility');
  });
}

/** Refuses tables from which a model has taken nothing, so that its own example never passes for them. */
export function checkUsed(data: TableData, name: string): void {
  if (!data.series.length || data.used.size) return;
  const counts = data.series.find(({ quantity }) => ['deaths', 'births', 'exposure'].includes(quantity ?? ''));
  // A population that an attribute has replaced is only warned of.
  if (!counts && has(data, ['population'])) return;
  if (!counts) throw missingColumn(data, name);
  const text = counts.bare ? String(counts.quantity) : counts.heading;
  const couldBeCohort = counts.quantity === 'deaths' && data.options.expected === 'rates' && counts.year === null;
  const details: InputError['details'] = couldBeCohort
    ? { text, wording: 'deathsAlone', columns: naming(data, 'dx', counts) }
    : { text };
  throw new InputError('countsNotRates', details, { name: counts.name });
}
