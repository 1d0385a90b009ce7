import { InputError } from '../../../input/errors.js';
import { MOST_CLASSES } from '../../../input/limits.js';
import { birthFlow } from '../../../models/matrix/birth-flow.js';
import { classesFor } from '../../../models/schedules/lattice.js';
import { modelFertility, modelMortality } from '../../../models/schedules/model-schedules.js';
import { type Schedule, withTotal } from '../../../models/schedules/schedule.js';
import { findLast, findLastIndex } from '../../../runtime/arrays.js';
import { fertilityFrom } from '../../../tables/rates/fertility.js';
import { mortalityFrom } from '../../../tables/rates/life-table.js';
import { reachedCells } from '../../../tables/rates/mortality.js';
import { assume, fertilityOf, sayWhoseDeaths } from '../../../tables/rates/people.js';
import { usualWidth } from '../../../tables/rates/populations.js';
import { isAtFertileAges } from '../../../tables/roles/shapes.js';
import { type Cell, type Series, cellsOf } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';
import type { Source } from '../source.js';
import type { Options } from './method.js';

/** What stands in for the half of a human life table that is not given. */
const ASSUMED = { lifeExpectancy: 70, children: 2.1, meanAge: 28 };

/** The death rates, and the last age at which the table's own groups start. */
function deathsOf(
  deaths: Series | undefined,
  data: TableData,
  human: boolean,
): { mortality: Schedule; oldest: number } {
  if (!deaths) assume(data, 'assumedDeaths', ASSUMED.lifeExpectancy);
  const mortality = deaths ? mortalityFrom(deaths, data, human) : modelMortality(ASSUMED.lifeExpectancy);
  if (deaths && human) sayWhoseDeaths(deaths, data);
  const isReached = ({ text }: Cell): boolean => deaths?.quantity !== 'Lx' || /[1-9]/.test(text);
  return { mortality, oldest: (deaths ? findLast(reachedCells(deaths), isReached)?.from : mortality.ages.at(-1)) ?? 0 };
}

/** The matrix for births all year round. For people, one of the two columns may be missing. */
export function flow(
  deaths: Series | undefined,
  births: Series | undefined,
  data: TableData,
  options: Options,
): Source {
  const human = !births || isAtFertileAges(births);
  const { mortality, oldest } = deathsOf(deaths, data, human);
  // Daughters are not halved again. An ecologist's mₓ are daughters unless the author gives a share.
  const areDaughters = !!births?.daughters || (births?.quantity === 'offspring' && !options.countsBothSexes);
  const femaleShare = areDaughters ? 1 : options.femaleShare;
  if (!births) assume(data, 'assumedBirths', ASSUMED.children);
  const fertility = !births
    ? withTotal(modelFertility(ASSUMED.meanAge), ASSUMED.children)
    : human
      ? fertilityOf(births, data, areDaughters || births.quantity === 'offspring' ? 1 : femaleShare)
      : fertilityFrom(births, false);
  if (!areDaughters && !options.countsBothSexes)
    data.remarks.push({
      key: 'girlsShare',
      level: human ? undefined : 'warning',
      details: { value: Number((100 * femaleShare).toFixed(1)) },
    });

  // Wide groups would blur the timing of births, so they are cut into five-year classes.
  const width =
    options.stepYears ?? Math.min(...[deaths, births].flatMap((series) => (series ? usualWidth(series) : [])), 5);
  // A step must be shorter than a generation.
  const [youngest] = births ? cellsOf(births) : [];
  if (youngest && fertility.ages[0] < width && femaleShare * fertility.rates[0] * width >= 1 && !options.stepYears)
    throw new InputError('birthsAtBirth', { text: youngest.text }, youngest.place);
  const lastFertile = fertility.ages[findLastIndex(fertility.rates, Boolean) + 1];
  const classes = classesFor([{ ages: [Math.max(oldest, lastFertile)], rates: [0] }], width);
  if (classes > MOST_CLASSES)
    throw new InputError('tooManyClasses', { count: classes, most: MOST_CLASSES }, { name: 'step-years' });
  return {
    ...birthFlow({ mortality, fertility, femaleShare, width, classes }),
    kind: 'flow',
    countsSons: !births?.daughters,
    width,
    firstAge: 0,
  };
}
