import { netReproductiveRate } from '../../../models/matrix/generations.js';
import { tabulate } from '../../../numerics/vectors.js';
import type { Quantity } from '../../../tables/labels/meaning.js';
import { says } from '../../../tables/labels/words.js';
import { MORTALITY } from '../../../tables/quantities.js';
import {
  MOST_OFFSPRING,
  asEcologists,
  doubtSurvival,
  isMaternity,
  offspringOfCohort,
} from '../../../tables/rates/animals.js';
import { birthsIn, checkUsed, deathsIn } from '../../../tables/rates/births-and-deaths.js';
import { fromBirth } from '../../../tables/rates/early-life.js';
import { livedIfPartial } from '../../../tables/rates/life-table.js';
import { regroup } from '../../../tables/rates/populations.js';
import { has, missingColumn, oneYear, pick } from '../../../tables/read-by-age.js';
import { doubtOffspring } from '../../../tables/report/doubts.js';
import { isAtFertileAges } from '../../../tables/roles/shapes.js';
import { type Series, cellsOf, outlineOf } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Source } from '../source.js';
import { flow } from './flow.js';
import { areAtMidpoints, lists, midpoints, stages } from './lists.js';
import type { Method, Options } from './method.js';
import { pulse } from './pulse.js';

const SEXES = ['female', undefined, 'male'] as const;

/** The columns that can give an animal's survival, best first. */
const SURVIVORSHIP: readonly Quantity[] = ['lx', 'survival', 'qx', 'mortality', 'Lx'];
const SURVIVAL: readonly Quantity[] = ['survival', 'qx', 'lx', 'mortality'];
const RATES_FIRST: readonly Quantity[] = ['mortality', 'qx', 'lx', 'Lx', 'survival'];

const MOST_DAUGHTERS_OF_WOMEN = 8;

/** Which way to read a table, from what its two columns hold. */
function methodFor(deaths: Series, births: Series, data: TableData, { census }: Options): Method {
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

function deathsFor(births: Series | undefined, data: TableData): Series | undefined {
  const isHuman =
    !births || (isAtFertileAges(births) && (births.quantity === 'fertility' || isMaternity(births, data)));
  const startsLate = !!births && !isHuman && (births.panel.axis.areStages || outlineOf(births).ages[0] > 0);
  const hasLateSurvivors = data.series.some((series) => series.quantity === 'lx' && outlineOf(series).numbers[0] < 1);
  const order =
    startsLate && !hasLateSurvivors
      ? SURVIVAL
      : isHuman
        ? MORTALITY
        : births?.quantity === 'offspring'
          ? SURVIVORSHIP
          : RATES_FIRST;
  const given = oneYear(data, deathsIn(data, [...SEXES], order));
  const deaths = given && births ? fromBirth(isHuman ? livedIfPartial(given, data) : given, data, isHuman) : given;
  if (!deaths || isHuman) return deaths;
  doubtSurvival(given ?? deaths, data);
  return asEcologists(deaths, data);
}

function sourceFrom(deaths: Series | undefined, births: Series | undefined, data: TableData, options: Options): Source {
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
export function fromLifeTable(data: TableData, options: Options): Source {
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
