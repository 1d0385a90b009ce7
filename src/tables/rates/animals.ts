// An ecologist's columns, which may mean other things than a demographer's.
import { MORTALITY } from '../quantities.js';
import { has, naming, oneYear, pick } from '../read-by-age.js';
import { givenNumbers, isAtFertileAges, largestIn, largestRate, surviveAlike } from '../roles/shapes.js';
import { type Series, cellsOf, nonNegative } from '../series.js';
import type { TableData } from '../table-data.js';
import { derived } from './births-and-deaths.js';
import { MOST_DAUGHTERS } from './fertility.js';
import { columnBeside } from './mortality.js';
import { usualWidth } from './populations.js';

/** A life table that gives more offspring in a lifetime has more likely been misread. */
export const MOST_OFFSPRING = 200;

/** A cohort's offspring in all, over the numbers alive to have them. */
export function offspringOfCohort(data: TableData): Series | undefined {
  const alive = data.series.find((series) => series.quantity === 'lx' && largestIn(series) > 1);
  // Women's births go with the women beside them, and not with a life table's survivors.
  const isCohort =
    !has(data, ['offspring', 'fertility']) &&
    !data.series.some(
      (one) => one.quantity === 'births' && isAtFertileAges(one) && has(data, ['population', 'exposure']),
    );
  const young = alive && isCohort && oneYear(data, pick(data, ['births'], 'female', undefined, 'male'));
  if (!alive || !young) return undefined;
  const living = columnBeside(data, young, 'lx') ?? alive;
  data.used.add(living);
  data.remarks.push({ key: 'ratesFromCounts', details: { text: young.heading, other: living.heading } });
  const counts = cellsOf(largestIn(living) > 1 ? living : alive);
  return derived(young, 'offspring', (cell) => {
    const parents = counts.find(({ from }) => from === cell.from)?.value();
    return /\d/.test(cell.text) ? (parents ? nonNegative(cell) / parents : 0) : NaN;
  });
}

/** Whether offspring by age are a demographer's maternity: daughters a year, or any beside years lived. */
export function isMaternity(births: Series, data: TableData): boolean {
  if (births.quantity !== 'offspring' || !isAtFertileAges(births)) return false;
  const isWide = usualWidth(births) > 1;
  return has(data, ['Lx']) || (largestRate(births) <= MOST_DAUGHTERS && (isWide || !has(data, MORTALITY)));
}

/** To an ecologist, "mortality" is most often the share that dies. It must be, if it is in per cent or ends with all dying. */
export function asEcologists(deaths: Series, data: TableData): Series {
  if (
    deaths.quantity !== 'mortality' ||
    deaths.named ||
    (deaths.symbol && givenNumbers(deaths).at(-1) !== 1) ||
    largestRate(deaths) > 1 ||
    !has(data, ['mortality'])
  )
    return deaths;
  const details = { text: deaths.heading };
  const isChance =
    deaths.per === 100 ||
    givenNumbers(deaths).at(-1) === (deaths.per ?? 1) ||
    deaths.panel.axis.areStages ||
    cellsOf(deaths)[0].text.includes('%');
  if (isChance) data.takenFor.set(deaths, 'qx');
  data.remarks.push(
    isChance
      ? { key: 'takenFor.qx', details }
      : { key: 'rateOrChance', level: 'warning', details: { ...details, columns: naming(data, 'qx', deaths) } },
  );
  return isChance ? { ...deaths, quantity: 'qx' } : deaths;
}

const tellsSurvival = ({ quantity = 'other' }: Series): boolean => ['lx', 'qx', 'survival'].includes(quantity);

/** Whether two columns of an animal's survival tell different stories. */
export const survivesOtherwise = (one: Series, other: Series): boolean =>
  tellsSurvival(one) && tellsSurvival(other) && !surviveAlike(one, other);

/** Warns if another column of the same rows does. */
export function doubtSurvival(deaths: Series, data: TableData): void {
  const isRival = (other: Series): boolean =>
    other.rows === deaths.rows && other.sex === deaths.sex && !other.weak && survivesOtherwise(deaths, other);
  const rival = !deaths.named && data.series.find(isRival);
  if (rival)
    data.remarks.push({
      key: 'columnsDisagree',
      level: 'warning',
      details: { text: deaths.heading, other: rival.heading },
    });
}
