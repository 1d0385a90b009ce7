// What is said of a solution: its fate, its small print, and doubts about it.
import { namesUsedIn } from '../../input/equations/equations.js';
import { extentOf, peakOf } from '../../models/equations/course.js';
import { rootBetween } from '../../numerics/roots.js';
import { variablesOf } from '../../models/equations/types.js';
import { shownNames } from './adjust.js';
import { momentOf, spanOf, subjectOf, symbolOf } from './naming.js';
import { presetWith } from './presets.js';
import type { Scene } from './types.js';

/** When a solution stops short, and why. */
function stopOf({ solution, words }: Scene): string | undefined {
  const { stop, times, states } = solution.path();
  if (!stop) return undefined;
  const { name } = solution.equations.variables[stop.variable];
  const time = times[times.length - 1] + Number(solution.system.isDiscrete);
  return words.t(
    stop.reason !== 'undefined' && states[states.length - 1][stop.variable] < 0
      ? 'stop.plunges'
      : `stop.${stop.reason as 'infinite'}`,
    {
      name: subjectOf(solution.equations, name, words),
      when: momentOf(solution, time, words),
    },
  );
}

/** When a variable that starts above 0 goes below it for good, as under too large a harvest. */
function overdrawn({ solution, words }: Scene, name: string): string | false {
  const { times, values, at } = solution.courseOf(name);
  const floor = -1e-7 * extentOf(values)[1];
  const first = values.findIndex((value) => value < floor);
  const isVariable = solution.equations.variables.some((variable) => variable.name === name);
  if (!isVariable || !(values[0] > 0) || first < 0 || values.slice(first).some((value) => value > 0)) return false;
  const from = values.findIndex((value, i) => i < first && value >= 0 && !(values[i + 1] >= 0));
  const time = solution.system.isDiscrete ? times[first] : rootBetween(at, times[from], times[first]);
  return words.t('say.negative', {
    name: subjectOf(solution.equations, name, words),
    when: momentOf(solution, time, words),
  });
}

/** One sentence on one name. */
function fateSentence(scene: Scene, name: string, isPeriodSaid: boolean, hasPeaks: boolean): string {
  const { solution, words } = scene;
  const [course, fate] = [solution.courseOf(name), solution.fateOf(name)];
  const [first, last] = [course.values[0], course.values[course.values.length - 1]];
  const count = (value: number): string => words.number(value, 'count');
  const subject = subjectOf(solution.equations, name, words);
  if (!course.values.every(Number.isFinite)) return words.t('say.gaps', { name: subject });
  if (fate.kind === 'cycles') {
    const period = spanOf(solution, fate.period, words);
    const details = { name: subject, low: count(fate.low), high: count(fate.high), period };
    return words.t(isPeriodSaid ? 'say.between' : 'say.cycles', details);
  }

  const [low, high] = extentOf(course.values);
  const value = count(fate.kind === 'settles' ? fate.limit : last);
  const end = words.t(`fate.${fate.kind}`, { value });
  const peak = peakOf(course);
  const hasPeaked =
    hasPeaks && peak.value - Math.max(first, last) > 0.05 * (high - low) && !/damped|widening|swings/.test(fate.kind);
  return words.t(hasPeaked ? 'say.peaks' : 'say.fate', {
    name: subject,
    fate: end,
    peak: count(peak.value),
    when: momentOf(solution, peak.time, words),
  });
}

/** What becomes of the first few of some names. */
export function fatesOf(scene: Scene, names: readonly string[], hasPeaks = true): string {
  const { solution, words } = scene;
  const few = names.slice(0, 3);
  const stop = stopOf(scene);
  const periods = stop
    ? []
    : few.map(solution.fateOf).map((fate) => fate.kind === 'cycles' && spanOf(solution, fate.period, words));
  const period = periods.length > 1 && new Set(periods).size === 1 && periods[0];
  const said = few.map((name) => overdrawn(scene, name) || (!stop && fateSentence(scene, name, !!period, hasPeaks)));
  return [...said, period && words.t('say.period', { period }), stop].filter(Boolean).join(' ');
}

export function caveats(scene: Scene): (string | false)[] {
  const { solution, words, look } = scene;
  const { equations, fitted, counts, duration } = solution;
  const count = variablesOf(equations).length;
  const shown = shownNames(scene).length;
  const span = Math.max(...counts.map(({ times }) => times[times.length - 1]));
  return [
    !look.show && shown < count && words.t('someShown', { shown, count }),
    fitted.length > 0 && words.t('fitted', { names: fitted.map(symbolOf).join(', ') }),
    fitted.length > 0 && duration > 2 * span && words.t('beyondCounts'),
  ];
}

export function warnings(scene: Scene): (string | false | undefined)[] {
  const { solution, words } = scene;
  const { equations, unsettled, text } = solution;
  const [used, lost] = [namesUsedIn(equations), solution.underflow()];
  const unused = equations.constants.filter(({ name }) => !used.has(name)).map(({ name }) => name);
  return [
    stopOf(scene),
    lost && words.t('underflow', { name: subjectOf(equations, lost, words) }),
    unused.length > 0 && words.t('spare', { names: unused.join(', ') }),
    solution.isPoorFit && words.t('poorFit'),
    unsettled.length > 0 && words.t('unsettled', { names: unsettled.join(', ') }),
    solution.names.has('e') && /(^|[^\p{L}_])e ?(\^|\*\*) ?[-−({]/u.test(text) && words.t('ownE'),
  ];
}

/** A preset is credited for as long as its equations stand. */
export function notes({ solution: { text, preset }, words: { t } }: Scene): (string | undefined)[] {
  const own = presetWith(text);
  const source = (own ?? preset) && t(`source.${own ?? (preset as 'luck')}`);
  return [source && (own ? source : t('changedFrom', { source }))];
}
