import { regroup, usualWidth } from '../../input/counts.js';
import { type Data, missingColumn, oneYear, pick, startAtBirth, widthsOf } from '../../input/data.js';
import { InputError } from '../../input/errors.js';
import { MOST_CLASSES } from '../../input/limits.js';
import { isMissing } from '../../input/number.js';
import { MORTALITY, fertilityFrom, mortalityFrom, survivalOf } from '../../input/rates.js';
import type { Series } from '../../input/series.js';
import { ambiguous } from '../../input/symbols.js';
import { birthFlow } from '../../models/matrix/birth-flow.js';
import { type LifeCycle, birthPulse, leslie } from '../../models/matrix/leslie.js';
import { classesFor } from '../../models/schedules/lattice.js';
import { survivors } from '../../models/schedules/life-table.js';
import { type Schedule, ratesAt } from '../../models/schedules/schedule.js';
import { scaled, tabulate } from '../../numerics/vectors.js';
import type { Source } from './source.js';

interface Options {
  census?: 'pre' | 'post';
  stepYears?: number;
  femaleShare: number;
  /** Whether the author gave `female-share`. */
  countsBothSexes: boolean;
}

/** Whether births fall between the ages at which women have children. */
function looksHuman(births: Series): boolean {
  const fertile = births.cells().filter((cell) => !isMissing(cell.text) && cell.value() > 0);
  return (
    births.quantity === 'fertility' &&
    fertile[0]?.from >= 10 &&
    fertile[0].from <= 25 &&
    fertile[fertile.length - 1].from <= 60
  );
}

function evenWidth(series: Series): number {
  const cells = series.cells();
  const width = usualWidth(series);
  const odd = widthsOf(cells).findIndex((own, i) => i + 1 < cells.length && Math.abs(own - width) > 1e-6 * width);
  if (odd >= 0) throw new InputError('unevenGroups', { age: cells[odd].from }, cells[odd].place);
  return width;
}

/** Survivorship at ages 0, 1, 2… steps. A table that starts at one step leaves out l₀ = 1. */
function survivorshipOf(deaths: Series, data: Data, width: number): number[] {
  const cells = deaths.cells();
  const lacksBirth = deaths.quantity === 'lx' && cells[0].from === width && cells[0].value() < 1;
  if (!lacksBirth) startAtBirth(cells);
  if (deaths.quantity === 'mortality' || deaths.quantity === 'Lx') {
    return survivors(
      mortalityFrom(deaths, data, false),
      cells.map(({ from }) => from),
    );
  }
  const survival = survivalOf(deaths, deaths.quantity === 'lx' ? cells : cells.slice(0, -1));
  let alive = 1;
  return [1, ...(lacksBirth ? [cells[0].value(), ...survival] : survival).map((share) => (alive *= share))];
}

/** Where the last age is open, as in "5+", and has a survival of its own, its survivors stay in it and breed again. */
function withOpenClass({ matrix, births }: LifeCycle, deaths: Series, young: number): LifeCycle {
  const oldest = deaths.cells().slice(-1);
  if (!oldest[0].open || !['survival', 'qx'].includes(deaths.quantity)) return { matrix, births };
  const [staying] = survivalOf(deaths, oldest);
  const last = matrix.length - 1;
  const fertility = births[0].map((cell, x) => (x < last ? cell : cell + staying * young));
  const survival = tabulate(last, (x) => matrix[x + 1][x]);
  return leslie(fertility, [...survival, staying]);
}

function pulse(deaths: Series, births: Series, data: Data, options: Options): Source {
  // With a capital, an ecologist may mean survivors as well as years lived.
  if (deaths.quantity === 'Lx' && !deaths.named) throw ambiguous(deaths, 'lx, Lx');
  const width = evenWidth(deaths);
  const census = options.census ?? 'post';
  const all = survivorshipOf(deaths, data, width);
  const survivorship = all.slice(0, Math.max(2, all.findLastIndex(Boolean) + 1));
  if (survivorship.length < 2) throw new InputError('notTable', {}, { name: deaths.name });

  // The offspring of ages that nobody reaches may well be missing.
  const living = births.cells().filter(({ from }, i) => i === 0 || from < (survivorship.length - 0.5) * width);
  const middles = survivorship.map((_, x) => (x + 0.5) * width);
  const byAge = ratesAt(fertilityFrom({ ...births, cells: () => living }, false), middles);
  if (byAge[0]) throw new InputError('birthsAtBirth', { text: living[0].text }, living[0].place);
  const offspring = scaled(byAge, options.countsBothSexes ? options.femaleShare : 1);
  const cycle = birthPulse(survivorship, offspring, census);
  // Counted just before breeding, the oldest have their offspring in the matrix already.
  const young = census === 'post' ? offspring[offspring.length - 1] : 0;
  return {
    ...(all.at(-1) ? withOpenClass(cycle, deaths, young) : cycle),
    kind: census,
    width,
    firstAge: census === 'pre' ? width : 0,
  };
}

/** A table that holds the matrix's own two lists, side by side. */
function lists(deaths: Series, births: Series): Source {
  const cells = deaths.cells();
  const survival = survivalOf(deaths, isMissing(cells[cells.length - 1].text) ? cells.slice(0, -1) : cells);
  const fertility = ratesAt(
    fertilityFrom(births, false),
    cells.map(({ from }) => from),
  );
  return { ...leslie(fertility, survival), kind: 'lists', width: evenWidth(deaths), firstAge: cells[0].from };
}

function flow(deaths: Series, births: Series, data: Data, options: Options): Source {
  const human = looksHuman(births);
  const [mortality, fertility]: Schedule[] = [mortalityFrom(deaths, data, human), fertilityFrom(births, human)];
  // Wide groups would blur the timing of births, so they are cut into five-year classes.
  const width = options.stepYears ?? Math.min(usualWidth(deaths), usualWidth(births), 5);
  // A step must be shorter than a generation.
  const [youngest] = births.cells();
  if (youngest.from < width && options.femaleShare * fertility.rates[0] * width >= 1 && !options.stepYears)
    throw new InputError('birthsAtBirth', { text: youngest.text }, youngest.place);
  const lastFertile = fertility.ages[fertility.rates.findLastIndex(Boolean) + 1];
  const classes = classesFor([mortality, { ages: [lastFertile], rates: [0] }], width);
  if (classes > MOST_CLASSES)
    throw new InputError('tooManyClasses', { count: classes, most: MOST_CLASSES }, { name: 'step-years' });
  return {
    ...birthFlow({ mortality, fertility, femaleShare: options.femaleShare, width, classes }),
    kind: 'flow',
    width,
    firstAge: 0,
  };
}

/** Which way to read a table, from what its two columns hold. */
function methodFor(deaths: Series, births: Series, { census }: Options): typeof flow {
  const isEcological = births.quantity === 'offspring';
  // Survival beside fertility is a textbook's Pₓ and Fₓ, even for people, unless the births are said to be a rate.
  const isYearly =
    deaths.quantity !== 'survival' || !!births.per || /asfr|rate|taux|ta[sx]a|коэф|率/i.test(births.heading);
  const hasRates = deaths.quantity === 'mortality' || deaths.quantity === 'Lx' || (isYearly && looksHuman(births));
  if (!isEcological && hasRates) return flow;
  // Textbooks call a matrix's first row its fertilities or its fecundities, but never its mₓ.
  const isFirstRow = !isEcological || (!births.named && /^fecundity$/i.test(births.heading));
  return isFirstRow && deaths.quantity === 'survival' && !census ? lists : pulse;
}

/** The matrix of a life table: a demographer's rates, or an ecologist's survivorship and offspring. */
export function fromLifeTable(data: Data, options: Options): Source {
  const births = oneYear(pick(data, ['offspring', 'fertility'], 'female'));
  const isEcological = births?.quantity === 'offspring';
  const deaths = oneYear(pick(data, isEcological ? ['lx', 'survival', 'qx', 'mortality', 'Lx'] : MORTALITY, 'female'));
  if (!deaths) throw missingColumn(data, 'mortality');
  if (!births) throw missingColumn(data, 'fertility');

  const source = methodFor(deaths, births, options)(deaths, births, data, options);

  const population = oneYear(pick(data, ['population'], 'female'));
  const { matrix, width = 1, firstAge = 0 } = source;
  const skipped = Math.round(firstAge / width);
  const counts = population && regroup(population, width, skipped + matrix.length);
  return { ...source, start: counts && tabulate(matrix.length, (x) => counts[skipped + x]) };
}
