import type { Data } from '../../../input/account.js';
import { nonNegative } from '../../../input/cells.js';
import { regroup, usualWidth } from '../../../input/counts.js';
import { has, missingColumn, naming, oneYear, pick } from '../../../input/data.js';
import { doubtOffspring } from '../../../input/doubts.js';
import type { Quantity } from '../../../input/labels/meaning.js';
import { says } from '../../../input/labels/words.js';
import { MORTALITY } from '../../../input/quantities.js';
import { MOST_DAUGHTERS, columnBeside } from '../../../input/rates.js';
import { givenNumbers, isAtFertileAges, largestIn, largestRate, surviveAlike } from '../../../input/roles/shapes.js';
import { type Series, cellsOf, outlineOf } from '../../../input/series.js';
import { birthsIn, checkUsed, deathsIn, derived } from '../../../input/vital.js';
import { netReproductiveRate } from '../../../models/matrix/generations.js';
import { tabulate } from '../../../numerics/vectors.js';
import type { Source } from '../source.js';
import { fromBirth } from './early-life.js';
import { flow } from './flow.js';
import { areAtMidpoints, lists, midpoints, stages } from './lists.js';
import type { Method, Options } from './method.js';
import { pulse } from './pulse.js';

const SEXES = ['female', undefined, 'male'] as const;

/** The columns that can give an animal's survival, best first. */
const SURVIVORSHIP: readonly Quantity[] = ['lx', 'survival', 'qx', 'mortality', 'Lx'];
const SURVIVAL: readonly Quantity[] = ['survival', 'qx', 'lx', 'mortality'];

/** A life table that gives more offspring in a lifetime has more likely been misread. */
const MOST_OFFSPRING = 200;
const MOST_DAUGHTERS_OF_WOMEN = 8;

/** A cohort's offspring in all, over the numbers alive to have them. */
function offspringOfCohort(data: Data): Series | undefined {
  const alive = data.series.find((series) => series.quantity === 'lx' && largestIn(series) > 1);
  // Women's births go with the women beside them, and not with a life table's survivors.
  const isCohort =
    !has(data, ['offspring', 'fertility']) &&
    !data.series.some(
      (one) => one.quantity === 'births' && isAtFertileAges(one) && has(data, ['population', 'exposure']),
    );
  const young = alive && isCohort && oneYear(data, pick(data, ['births'], ...SEXES));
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
function isMaternity(births: Series, data: Data): boolean {
  if (births.quantity !== 'offspring' || !isAtFertileAges(births)) return false;
  const isWide = usualWidth(births) > 1;
  return has(data, ['Lx']) || (largestRate(births) <= MOST_DAUGHTERS && (isWide || !has(data, MORTALITY)));
}

/** To an ecologist, "mortality" is most often the share that dies. It must be, if it is in per cent or ends with all dying. */
function asEcologists(deaths: Series, data: Data): Series {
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

/** Which way to read a table, from what its two columns hold. */
function methodFor(deaths: Series, births: Series, data: Data, { census }: Options): Method {
  const isEcological = births.quantity === 'offspring';
  // Survival beside fertility is a textbook's Pₓ and Fₓ, even for people, unless the births are said to be a rate.
  const isYearly =
    deaths.quantity !== 'survival' ||
    !!births.per ||
    births.daughters ||
    /asfr/i.test(births.heading) ||
    says(births.heading, 'rate');
  const hasRates = deaths.quantity === 'mortality' || deaths.quantity === 'Lx' || (isYearly && isAtFertileAges(births));
  if ((isMaternity(births, data) && (!census || has(data, ['Lx']))) || (!isEcological && hasRates && !deaths.timeUnit))
    return flow;
  if (areAtMidpoints(deaths)) return midpoints;
  if (cellsOf(deaths)[0].from > 0 && deaths.quantity !== 'Lx') return lists;
  // Textbooks call a matrix's first row its fertilities or its fecundities, but never its mₓ.
  const isFirstRow = !isEcological || (!births.named && /^fecundity$/i.test(births.heading));
  return isFirstRow && deaths.quantity === 'survival' && !census ? lists : pulse;
}

function deathsFor(births: Series | undefined, data: Data): Series | undefined {
  const isHuman =
    !births || (isAtFertileAges(births) && (births.quantity === 'fertility' || isMaternity(births, data)));
  const startsLate = !!births && !isHuman && (births.panel.axis.areStages || outlineOf(births).ages[0] > 0);
  const hasLateSurvivors = data.series.some((series) => series.quantity === 'lx' && outlineOf(series).numbers[0] < 1);
  const order =
    startsLate && !hasLateSurvivors
      ? SURVIVAL
      : births?.quantity === 'offspring' && !isHuman
        ? SURVIVORSHIP
        : MORTALITY;
  const given = oneYear(data, deathsIn(data, [...SEXES], order));
  const deaths = given && births ? fromBirth(given, data, isHuman) : given;
  if (!deaths || isHuman) return deaths;
  const rival =
    ['lx', 'qx', 'survival'].includes(deaths.quantity ?? '') &&
    data.series.find(
      (other) =>
        other !== given &&
        other.rows === deaths.rows &&
        other.sex === deaths.sex &&
        !other.weak &&
        ['lx', 'qx', 'survival'].includes(other.quantity ?? '') &&
        !surviveAlike(given ?? deaths, other),
    );
  if (rival && !deaths.named)
    data.remarks.push({
      key: 'columnsDisagree',
      level: 'warning',
      details: { text: deaths.heading, other: rival.heading },
    });
  return asEcologists(deaths, data);
}

function sourceFrom(deaths: Series | undefined, births: Series | undefined, data: Data, options: Options): Source {
  const { areStages } = (births ?? deaths)?.panel.axis ?? {};
  const source = areStages
    ? births && stages(deaths, births, data, options)
    : deaths && births && methodFor(deaths, births, data, options)(deaths, births, data, options);
  if (source) return source;
  // Only for people is there a usual course of life to fall back on.
  const isHuman = births
    ? isAtFertileAges(births)
    : !!deaths && !deaths.timeUnit && (outlineOf(deaths).ages.at(-1) ?? 0) >= 45;
  if (isHuman && !areStages) return flow(deaths, births, data, options);
  checkUsed(data, 'mortality');
  throw deaths ? missingColumn(data, 'fertility', 'offspring') : missingColumn(data, 'mortality');
}

/** The matrix of a life table: a demographer's rates, or an ecologist's survivorship and offspring. */
export function fromLifeTable(data: Data, options: Options): Source {
  const births = offspringOfCohort(data) ?? oneYear(data, birthsIn(data, ['offspring', 'fertility']));
  const deaths = deathsFor(births, data);
  const source = sourceFrom(deaths, births, data, options);
  const { matrix, births: young, width = 1, firstAge = 0 } = source;
  const isDoubtful = births && young && (source.kind !== 'flow' || !isAtFertileAges(births)) && matrix.length <= 150;
  if (isDoubtful)
    doubtOffspring(
      births,
      netReproductiveRate({ matrix, births: young }) ?? 0,
      [0, isAtFertileAges(births) && matrix.length * width > 45 ? MOST_DAUGHTERS_OF_WOMEN : MOST_OFFSPRING],
      data,
    );

  const population = oneYear(data, pick(data, ['population'], 'female', undefined));
  const skipped = Math.round(firstAge / width);
  const counts = population && regroup(population, width, skipped + matrix.length);
  return {
    ...source,
    isLifeTable: true,
    timeUnit: deaths?.timeUnit,
    start: counts && tabulate(matrix.length, (x) => counts[skipped + x]),
  };
}
