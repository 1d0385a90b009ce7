import { type Given, isAuthored, isEdited } from '../../figure/definition.js';
import { readEquations } from '../../input/equations/equations.js';
import { InputError } from '../../input/errors.js';
import { MOST_STEPS } from '../../input/limits.js';
import { courseOf, fateOf, peakOf } from '../../models/equations/course.js';
import { equilibriaOf } from '../../models/equations/equilibria.js';
import { type Path, exactPathOf, mostStepsFor, pathOf, returningIn } from '../../models/equations/path.js';
import { MOST_SWITCHES } from '../../models/equations/switches.js';
import { type System, systemOf } from '../../models/equations/system.js';
import { type Equations, isAllFlows } from '../../models/equations/types.js';
import { lazy, memoEach } from '../../runtime/memo.js';
import type { Steps } from '../../runtime/steps.js';
import { task } from '../../runtime/task.js';
import { chanceCode, tableCode } from './on-demand.js';
import type { Inputs } from './parameters.js';
import type { Solution } from './types.js';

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
  const odd = start.findIndex((count) => count < 0 || Math.abs(count - Math.round(count)) > 1e-9);
  const [text, name] = [String(start[odd]), `${equations.variables[odd]?.name}(0)`];
  if (odd >= 0) throw new InputError(start[odd] < 0 ? 'tooSmall' : 'notWhole', { text, least: 0 }, { name });
  return runs;
}

export function solve(inputs: Inputs, given: Given): Solution {
  const equations = readEquations(inputs.equations, given.thousands);
  const { constants, variables, quantities } = equations;
  const originOf = (name: string): ReturnType<Given['originOf']> => given.originOf(`:${name}`);
  // A value that a reader or a scenario sets is held, and the others are fitted again.
  const fitted = (inputs.fit ?? []).filter((name) => !isEdited(originOf(name)));
  const { observed, fit } = given.independentOf(['duration', 'timeUnit', 'runs', 'seed'], () => {
    const found = given.tables.length ? tableCode().observedIn(given, equations) : { counts: [], first: 0 };
    if (fitted.length && !found.counts.length) throw new InputError('needsCounts', {}, { name: 'fit' });
    const stated = Object.fromEntries(constants.map(({ name }) => [name, inputs[`:${name}`]]));
    return {
      observed: found,
      fit: fitted.length
        ? task(() => tableCode().fitTo(found.counts, equations, stated, fitted))
        : () => ({ values: stated, unsettled: [], explained: 1 }),
    };
  });
  const { values, unsettled, explained } = fit();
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
  const chances = lazy(() => {
    const { checkedChances } = chanceCode();
    return task(() => checkedChances(solution, inputs.seed, path.steps()));
  });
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
    isPoorFit: explained < 0.5,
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
    underflow: task(function* () {
      const { states, stop } = yield* path.steps();
      const isLost = (i: number): boolean => !stop && states.some((state) => state[i] > 0 && state[i] < 1e-250);
      const sizes = end().map((value, i) => Number(!value && isLost(i)));
      return variables[yield* returningIn(system, { from: duration, to: 2 * duration, start: end() }, sizes)]?.name;
    }),
    runs: runsOf(inputs, given, equations, system),
    chances: () => chances()(),
  };
  return solution;
}
