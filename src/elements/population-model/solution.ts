import { ticks } from 'd3-array';
import { type Given, isAuthored, isEdited } from '../../figure/definition.js';
import type { counts } from '../../i18n/messages/counts.js';
import { readEquations } from '../../input/equations/equations.js';
import { InputError } from '../../input/errors.js';
import { MOST_STEPS } from '../../input/limits.js';
import { type Chances, MOST_EVENTS, chancesOf, eventsAlong } from '../../models/equations/chance.js';
import { type Course, type Fate, courseOf, fateOf, peakOf } from '../../models/equations/course.js';
import { type Equilibrium, equilibriaOf } from '../../models/equations/equilibria.js';
import { type Counted, type Fit, fitOf } from '../../models/equations/fit.js';
import { type Path, exactPathOf, mostStepsFor, pathOf } from '../../models/equations/path.js';
import { MOST_SWITCHES } from '../../models/equations/switches.js';
import { type System, systemOf } from '../../models/equations/system.js';
import { type Equations, type Values, isAllFlows } from '../../models/equations/types.js';
import { lazy, memoEach } from '../../runtime/memo.js';
import type { Steps } from '../../runtime/steps.js';
import { task } from '../../runtime/task.js';
import type { CountData } from '../../tables/read-by-year.js';
import type { SceneOf, ViewOf } from '../shared/scene.js';
import type { populationModel } from './messages.js';
import type { Inputs } from './parameters.js';

export interface Solution {
  /** As it was written. */
  text: string;
  preset?: string;
  equations: Equations;
  /** All that has a value. */
  names: ReadonlySet<string>;
  /** The constants in force; those of them that are not the text's own; and those that are fitted. */
  values: Values;
  overridden: string[];
  fitted: readonly string[];
  unsettled: string[];
  system: System;
  duration: number;
  timeUnit: string;
  /** A table's counts, the date of its first, and its heading for time if that is not years. */
  counts: Counted[];
  first: number;
  timeHeading?: string;
  path(): Path;
  courseOf(name: string): Course;
  fateOf(name: string): Fate;
  equilibria(): Equilibrium[] | null;
  /** 0 without chance. */
  runs: number;
  chances(): Chances & { times: number[] };
}

type Messages = typeof counts & typeof populationModel;
export type Scene = SceneOf<Solution, Messages>;
export type View = ViewOf<Solution, Messages>;

/** The names of all that changes: the variables, and then the quantities. */
export const drawable = ({ variables, quantities }: Equations): string[] =>
  [...variables.filter(({ isLag }) => !isLag), ...quantities.filter(({ changes }) => changes)].map(({ name }) => name);

/** What the results say of one name. A solution that stops short has no end and no peak. */
export const NUMBERS = {
  values: ({ system }: Solution, name: string) => system.reader(name)(0, system.start),
  final: (solution: Solution, name: string) =>
    solution.path().stop ? null : solution.courseOf(name).at(solution.duration),
  peak: (solution: Solution, name: string) => (solution.path().stop ? null : peakOf(solution.courseOf(name)).value),
  peakTime: (solution: Solution, name: string) => (solution.path().stop ? null : peakOf(solution.courseOf(name)).time),
  extinct: ({ runs, chances, equations }: Solution, name: string) =>
    runs ? chances().extinct[equations.variables.findIndex((variable) => variable.name === name)] : null,
};

const TIME_UNITS = ['years', 'months', 'weeks', 'days', 'hours', 'generations', 'steps'];

/** "Day" is days. */
const knownUnit = (text: string): string =>
  TIME_UNITS.find((unit) => [unit, unit.slice(0, -1)].includes(text.toLowerCase())) ?? text;

type Observed = Pick<Solution, 'counts' | 'first' | 'timeHeading'>;

function observedIn(given: Given, { isDiscrete }: Equations): Observed {
  const all = [...((given.data() as CountData | undefined)?.byName ?? [])].filter(([, { years }]) => years.length);
  const first = all.length ? Math.min(...all.map(([, { years }]) => years[0])) : 0;
  const counts = all.map(([name, { years, counts, places }]) => {
    const odd = isDiscrete ? years.findIndex((year) => (year - first) % 1) : -1;
    if (odd >= 0) throw new InputError('notWhole', { text: String(years[odd]) }, places?.[odd]);
    return { name, counts, times: years.map((year) => year - first) };
  });
  return { counts, first, timeHeading: all[0]?.[1].timeHeading };
}

function* fitTo(counts: Counted[], equations: Equations, values: Values, names: readonly string[]): Steps<Fit> {
  const count = counts.reduce((total, { times }) => total + times.length, 0);
  if (!count) throw new InputError('needsCounts', {}, { name: 'fit' });
  if (count < names.length) throw new InputError('tooFewCounts', { count, least: names.length }, { name: 'fit' });
  const fit = yield* fitOf(equations, values, names, counts);
  if (!fit) throw new InputError('noFirstFit', {}, { name: 'fit' });
  return fit;
}

function checkDuration(duration: number, { isDiscrete, start }: System): void {
  const [most, place] = [Math.min(MOST_STEPS, mostStepsFor(start.length)), { name: 'duration' }];
  if (isDiscrete && duration % 1) throw new InputError('notWhole', { text: String(duration) }, place);
  if (isDiscrete && duration > most) throw new InputError('tooBig', { text: String(duration), most }, place);
}

function* checkedPath(system: System, duration: number): Steps<Path> {
  const path = yield* exactPathOf(system, duration);
  const { reason = '' } = path.stop ?? {};
  const limit: InputError['details'] =
    reason === 'tooManySteps'
      ? { most: mostStepsFor(system.start.length) }
      : { wording: 'tooMany.switches', most: MOST_SWITCHES };
  if (reason.startsWith('tooMany')) throw new InputError('largeModel', limit, { name: 'duration' });
  return path;
}

/** Runs that a preset or a group asks for give way to equations that cannot have them. */
function runsOf({ runs = 0 }: Inputs, given: Given, equations: Equations, { start }: System): number {
  const isAsked = /attribute|script/.test(given.originOf('runs')) && !isEdited(given.originOf('equations'));
  if (runs && isAsked && !isAllFlows(equations)) throw new InputError('needsFlows', {}, { name: 'runs' });
  if (!runs || !isAllFlows(equations)) return 0;
  const odd = start.findIndex((count) => count < 0 || count % 1);
  const [text, name] = [String(start[odd]), `${equations.variables[odd]?.name}(0)`];
  if (odd >= 0) throw new InputError(start[odd] < 0 ? 'tooSmall' : 'notWhole', { text, least: 0 }, { name });
  return runs;
}

function* checkedChances(solution: Solution, seed: number, path: Path): Steps<Chances & { times: number[] }> {
  const { equations, system, runs, duration } = solution;
  const times = [...new Set([...ticks(0, duration, 160), duration])];
  const isTooLong = runs * eventsAlong(equations, system, path) > MOST_EVENTS;
  const chances = isTooLong ? 'tooManyEvents' : yield* chancesOf(equations, system, { runs, seed, times });
  if (chances === 'noRate') throw new InputError(chances, {}, { name: 'runs' });
  if (chances === 'tooManyEvents')
    throw new InputError('largeModel', { wording: 'tooMany.events', most: MOST_EVENTS }, { name: 'runs' });
  return { ...chances, times };
}

export function solve(inputs: Inputs, given: Given): Solution {
  const equations = readEquations(inputs.equations, given.thousands);
  const { constants, variables, quantities } = equations;
  const originOf = (name: string): ReturnType<Given['originOf']> => given.originOf(`:${name}`);
  // A value that a reader or a scenario sets is held, and the others are fitted again.
  const fitted = (inputs.fit ?? []).filter((name) => !isEdited(originOf(name)));
  const { observed, fit } = given.independentOf(['duration', 'timeUnit', 'runs', 'seed'], () => {
    const found = observedIn(given, equations);
    const stated = Object.fromEntries(constants.map(({ name }) => [name, inputs[`:${name}`]]));
    return {
      observed: found,
      fit: fitted.length
        ? task(() => fitTo(found.counts, equations, stated, fitted))
        : () => ({ values: stated, unsettled: [] }),
    };
  });
  const { values, unsettled } = fit();
  const system = systemOf(equations, values);
  const lost = system.start.findIndex((value) => !Number.isFinite(value));
  if (lost >= 0) throw new InputError('unsolvable', { text: `${variables[lost].name}(0) = ${system.start[lost]}` });

  const span = Math.max(0, ...observed.counts.map(({ times }) => times[times.length - 1]));
  const isStated = (name: string): boolean => isAuthored(given.originOf(name)) || isEdited(given.originOf(name));
  const duration = (isStated('duration') ? undefined : span) || (inputs.duration ?? 40);
  checkDuration(duration, system);
  const usualUnit = inputs.timeUnit || (equations.isDiscrete && !span ? 'steps' : 'years');

  const path = task(() => checkedPath(system, duration));
  const end = (): number[] => path().states[path().states.length - 1];
  const ahead = lazy(() => {
    const beyond = { from: duration, to: 6 * duration, start: end(), tolerance: 1e-5, mostSteps: 5000 };
    return task(() => pathOf(system, beyond));
  });
  const courseIn = memoEach((name: string) => courseOf(system, path(), name));
  const valuesAhead = (name: string): number[] =>
    /^(inf|over|und)/.test(ahead()().stop?.reason ?? '') ? [NaN] : courseOf(system, ahead()(), name).values;
  const solution: Solution = {
    ...observed,
    text: inputs.equations,
    preset: given.preset,
    equations,
    names: new Set([variables, constants, quantities].flat().map(({ name }) => name)),
    values,
    overridden: Object.keys(values).filter((name) => originOf(name) !== 'default'),
    fitted,
    unsettled,
    system,
    duration,
    timeUnit: knownUnit((!isStated('timeUnit') && observed.timeHeading) || usualUnit),
    path,
    courseOf: courseIn,
    fateOf: memoEach((name: string) =>
      fateOf(
        courseIn(name),
        lazy(() => valuesAhead(name)),
      ),
    ),
    equilibria: task(function* () {
      const { states, stop } = yield* path.steps();
      return yield* equilibriaOf(system, stop ? [] : states.slice(-1));
    }),
    runs: runsOf(inputs, given, equations, system),
    chances: task(function* () {
      return yield* checkedChances(solution, inputs.seed, yield* path.steps());
    }),
  };
  return solution;
}
