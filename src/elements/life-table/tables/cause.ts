// The deaths from one cause, as a share of those from all.
import { InputError } from '../../../input/errors.js';
import type { Schedule } from '../../../models/schedules/schedule.js';
import { type Quantity, meaningOf } from '../../../tables/labels/meaning.js';
import { says } from '../../../tables/labels/words.js';
import { DEATHS } from '../../../tables/quantities.js';
import { deathsIn } from '../../../tables/rates/births-and-deaths.js';
import { reachedCells } from '../../../tables/rates/mortality.js';
import { has, pick } from '../../../tables/read-by-age.js';
import { areWhole, largestIn } from '../../../tables/roles/shapes.js';
import { type Cell, type Series, cellsOf, nonNegative, sharesSetting } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import { causeColumns } from './cause-columns.js';

export interface Cause {
  /** The tables without the columns of single causes. */
  rest: TableData;
  /** The other causes that the tables have. */
  others: string[];
  /** Its share at each age, for the same people as a column of deaths. */
  sharesBeside(deaths: Series): Schedule;
}

const countIn = (cell: Cell): number => (/^[-–—]$/.test(cell.text) ? 0 : nonNegative(cell));

/** @param whole The deaths from all causes. Without them, the cause is in shares already. */
function sharesOf(cause: Series, whole?: Series): Schedule {
  const cells = cellsOf({ ...cause, quantity: 'other' });
  const totals = whole ? reachedCells(whole) : cells;
  const [beyond] = whole ? cells.slice(cellsOf(whole).length) : [];
  if (beyond) throw new InputError('agesDiffer', { text: beyond.label, other: whole?.heading ?? '' }, beyond.place);
  const scale = whole?.quantity === 'deaths' ? (cause.unit ?? 1) / (whole.unit ?? 1) : 1;
  const rates = totals.map((total, i) => {
    const cell = cells[i] as Cell | undefined;
    if (cell?.from !== total.from)
      throw new InputError('agesDiffer', { text: total.label, other: cause.heading }, total.place);
    const [part, all] = [scale * countIn(cell), whole ? countIn(total) : 1];
    const details = { text: cell.text, age: cell.label };
    if (part > all) throw new InputError('tooBig', { ...details, wording: 'causeExceeds' }, cell.place);
    if (part && part === all && !totals[i + 1])
      throw new InputError('neverDie', { ...details, wording: 'onlyCause' }, cell.place);
    return part && part / all;
  });
  return { ages: totals.map(({ from }) => from), rates };
}

const lacksWhole = (text: string): InputError =>
  new InputError('missingColumn', { wording: 'needsAllCauses', text }, { name: 'without' });

/** A cause and all causes in one unit: counts, or else rates. A cause in shares stands alone. */
function inOneUnit(cause: Series, deaths: Series, rest: TableData): [cause: Series, whole?: Series] {
  const isBeside = (one: Series): boolean => sharesSetting({ ...deaths, name: one.name }, one);
  const wholeIn = (quantity: Quantity): Series | undefined =>
    deaths.quantity === quantity ? deaths : pick(rest, [quantity], deaths.sex, undefined).find(isBeside);
  const { heading, per } = cause;
  const isRate = !!per || says(heading, 'rate', 'per') || meaningOf(heading).quantity === 'mortality';
  const counts = isRate ? undefined : wholeIn('deaths');
  const looksLikeShares = !!counts && largestIn(counts) > 20 && largestIn(cause) <= 1 && !areWhole(cause);
  if (per === 100 || /share|proportion|fraction/i.test(heading) || looksLikeShares) return [cause];
  if (counts) return [cause, counts];

  const rates = wholeIn('mortality');
  if (rates && !isRate && meaningOf(heading).quantity === 'deaths') {
    const people = rest.series.filter(({ quantity }) => quantity === 'population' || quantity === 'exposure');
    const [asRate] = deathsIn({ ...rest, series: [cause, ...people.filter(isBeside)] }, [cause.sex]);
    if (!asRate) throw lacksWhole(heading);
    return [asRate, rates];
  }
  const whole = rates ?? (isRate ? undefined : wholeIn('dx'));
  if (!whole) throw lacksWhole(heading);
  return [{ ...cause, per: per ?? rates?.per }, whole];
}

export function causeOf(data: TableData, term: string): Cause {
  const { own, rest: series, others } = causeColumns(data, term);
  const rest = { ...data, series };
  if (!has(rest, DEATHS)) throw lacksWhole(term);
  const hasSexes = series.some(({ quantity, sex }) => sex && DEATHS.includes(quantity as Quantity));

  function sharesBeside(deaths: Series): Schedule {
    const beside = own.filter((one) => sharesSetting({ ...deaths, name: one.name }, one));
    const [cause, rival] = beside.filter(({ sex }) => sex === deaths.sex || (!hasSexes && beside.length === 1));
    if (!cause || rival) throw new InputError('noRows', { wording: 'causeNotBeside', text: term }, { name: 'without' });
    if (!cause.guesses().length) data.used.add(cause);
    const [part, whole] = inOneUnit(cause, deaths, rest);
    data.takenFor.set(cause, whole?.quantity === 'mortality' && cause.quantity !== 'deaths' ? 'mortality' : 'deaths');
    const details = { text: cause.heading === whole?.heading ? term : cause.heading, other: whole?.heading ?? '' };
    data.remarks.push({ key: whole ? 'causeAmong' : 'causeInShares', details });
    return sharesOf(part, whole);
  }
  return { rest, others, sharesBeside };
}
