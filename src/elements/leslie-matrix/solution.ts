import { type Given, isAuthored, isEdited } from '../../figure/definition.js';
import type { countries } from '../../i18n/messages/countries.js';
import { InputError } from '../../input/errors.js';
import { MOST_STEPS } from '../../input/limits.js';
import { spelling } from '../../input/text.js';
import { type Analysis, analyseInSteps, spectrumInSteps } from '../../models/matrix/analysis.js';
import { type Fate, fateOf } from '../../models/matrix/fate.js';
import { momentumInSteps, netReproductiveRateInSteps } from '../../models/matrix/generations.js';
import { type LifeCycle, scaleBirths } from '../../models/matrix/leslie.js';
import { type Frame, projectInSteps } from '../../models/matrix/projection.js';
import type { Complex } from '../../numerics/complex.js';
import { type Matrix, type Vector, mapCells, sum } from '../../numerics/vectors.js';
import { findLast } from '../../runtime/arrays.js';
import { task } from '../../runtime/task.js';
import type { TimeUnit } from '../../tables/labels/ages.js';
import type { CountData } from '../../tables/read-by-year.js';
import { strideFor } from '../shared/counts/log-scale.js';
import { type CountryYear, countryYearIn } from '../shared/people/country-year.js';
import type { SceneOf, ViewOf } from '../shared/scene.js';
import type { leslieMatrix } from './messages.js';
import { type Inputs, checkLength, namesWith } from './parameters.js';
import { type Species, speciesOf } from './presets.js';
import { countsCode, isOfCountry, sourceOf, tableCode } from './read-source.js';
import type { Source } from './source.js';
import type { Counted } from './tables/counts.js';
import { unitOfStep, yearsInStep } from './time.js';

export interface Solution {
  /** Before births are scaled. This is what the reader edits. */
  source: Source;
  matrix: Matrix;
  cycle: LifeCycle | null;
  /** The preset's animal, while these are its stages. */
  species?: Species;
  /** The country that its rates come from. */
  place?: CountryYear;
  /** The reader has edited the matrix. */
  isReaders: boolean;
  /** The attribute that keeps the author's table from being used. */
  overridesTable?: string;
  labels?: readonly string[];
  start: Vector;
  /** The counts by year that are drawn over its projection. */
  counted?: Counted;
  startsFromCount: boolean;
  steps: number;
  stepYears: number;
  /** The unit in which growth is put into words, where that is not the year. */
  timeUnit?: TimeUnit;
  /** Whether the first row is taken as births just because the matrix has a Leslie matrix's shape. */
  guessesBirths: boolean;
  analysis(): Analysis;
  /** R₀. */
  offspring(): number | null;
  momentum(): number | null;
  /** Where its own start leads. */
  fate(): Fate;
  eigenvalues(): Complex[];
  frames(): Frame[];
}

export type Scene = SceneOf<Solution, typeof countries & typeof leslieMatrix>;
export type View = ViewOf<Solution, typeof countries & typeof leslieMatrix>;

/** Counts that have the classes' own names go to those classes, in whatever order they come. */
function inOrder(counts: Vector, names: readonly string[] = [], labels: readonly string[] = []): Vector {
  const places = labels.map((label) => names.findIndex((name) => spelling(name) === spelling(label)));
  return places.length && !places.includes(-1) && new Set(places).size === counts.length
    ? places.map((at) => counts[at])
    : counts;
}

export function solve(values: Inputs, all: Given): Solution {
  const { counts, others: tables = [] } = all.tables.length ? tableCode().sorted(all.tables, values) : {};
  const given = { ...all, tables };
  const { preset, originOf } = given;
  // The built-in example has nothing to do with anybody's counts.
  const isUnchosen = (name: string): boolean =>
    originOf(name) === 'default' || (originOf(name) === 'preset' && originOf('preset') === 'preset');
  if (counts && !tables.length && ['matrix', 'fertility', 'country'].every(isUnchosen))
    throw new InputError('missingValue', { wording: 'needsMatrix' }, { name: counts.name });
  const own = ['matrix', 'fertility'].find((name) => isAuthored(originOf(name)));
  // A script may change a species' rates and keep its stages. A pasted matrix blanks `reproduction`, and does not.
  const keepsStages = !own && !isEdited(originOf('reproduction'));
  const animal = keepsStages ? speciesOf(preset) : undefined;
  const species = animal?.stages === values.matrix?.length ? animal : undefined;
  const asked = countryYearIn(given, values, ['matrix', 'fertility', 'survival', 'femaleShare'], values.year);
  if (asked) asked.isAltered ||= values.fertilityScale !== 1;

  const { source, isCountrys, unscaled, unscaledOffspring } = given.independentOf(['fertilityScale', 'steps'], () => {
    const read = sourceOf(values, given, asked);
    const births =
      read.births ?? (species ? mapCells(read.matrix, (cell, to) => (to === species.newborns ? cell : 0)) : null);
    const cycle = births && { matrix: read.matrix, births };
    return {
      source: { ...read, births },
      isCountrys: !!asked && isOfCountry(read, values, given, asked),
      unscaled: cycle,
      unscaledOffspring: task(function* () {
        return cycle && (yield* netReproductiveRateInSteps(cycle));
      }),
    };
  });
  const size = source.matrix.length;

  const names = values.initial && namesWith.get(values.initial);
  const { fertilityScale, labels = source.labels ?? (species || source.width ? undefined : names) } = values;
  if (!source.births && fertilityScale !== 1) throw new InputError('birthsUnknown', {}, { name: 'fertility-scale' });

  const cycle = unscaled && fertilityScale !== 1 ? scaleBirths(unscaled, fertilityScale) : unscaled;
  const { matrix } = cycle ?? source;

  const initial = originOf('initial') === 'preset' && values.initial?.length !== size ? undefined : values.initial;
  checkLength('initial', initial, size);
  checkLength('labels', labels, size);
  const stepYears = values.stepYears ?? yearsInStep(source) ?? 1;
  const observed = counts && (all.data() as CountData).byYear;
  const counted = observed && countsCode().inStep(observed, stepYears, isCountrys ? asked?.year : undefined);
  const stated = (initial && inOrder(initial, names, labels)) ?? source.start;
  const startsFromCount = !!counted && (!stated || (!!initial && originOf('initial') === 'preset'));
  const start = startsFromCount
    ? counted.startFor(matrix, stated)
    : (stated ?? matrix.map((_, x) => (x === 0 || size > 12 ? 100 : 0)));
  if (sum(start) === 0) throw new InputError('nobody', {}, { name: 'initial' });

  const steps = values.steps ?? Math.min(counted?.steps ?? Math.max(30, 2 * size), MOST_STEPS);
  const analysis = task(() => analyseInSteps(matrix));
  const scaledUp = (offspring: number | null): number | null => offspring && offspring * fertilityScale;
  return {
    source,
    matrix,
    cycle,
    species,
    place: isCountrys ? asked : undefined,
    isReaders: ['matrix', 'fertility'].some((name) => originOf(name) === 'reader'),
    overridesTable: tables.length ? own : undefined,
    labels,
    start,
    counted,
    startsFromCount,
    steps,
    stepYears,
    timeUnit: source.timeUnit ?? unitOfStep(stepYears),
    guessesBirths: source.kind === 'matrix' && !!source.births && !values.reproduction && !species,
    analysis,
    offspring: () => scaledUp(unscaledOffspring()),
    momentum: task(function* () {
      return cycle && (yield* momentumInSteps(cycle, start, scaledUp(yield* unscaledOffspring.steps())));
    }),
    fate: task(function* () {
      return yield* fateOf(start, yield* analysis.steps());
    }),
    eigenvalues: task(function* () {
      return yield* spectrumInSteps(yield* analysis.steps());
    }),
    frames: task(() => projectInSteps(matrix, start, steps, strideFor(steps))),
  };
}

export const hasStable = ({ analysis }: Solution): boolean => analysis().stable !== null;

/** The last kept frame at or before a step. */
export const frameAt = ({ frames }: Solution, step: number): Frame =>
  findLast(frames(), (frame) => frame.step <= step) ?? frames()[0];
