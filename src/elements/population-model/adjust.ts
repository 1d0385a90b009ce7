// How the controls suit the equations in force.
import type { Adjustment, Changes } from '../../figure/definition.js';
import { readEquations } from '../../input/equations/equations.js';
import { writeNumber } from '../../input/number.js';
import { type Constant, isAllFlows, drawable, variablesOf } from '../../models/equations/types.js';
import { isStart, mainConstants, sliderFor } from './declared.js';
import { titleOf, unitOf } from './naming.js';
import type { Scene } from './types.js';

const MOST_SHOWN = 8;

/** The names in a parameter of the look. A scenario's equations may lack some. */
const namedIn = ({ look, solution }: Scene, parameter: string): string[] =>
  ((look[parameter] as string | undefined)?.split(' ') ?? []).filter((name) => solution.names.has(name));

const usuallyShown = (scene: Scene): string[] => [
  ...new Set([
    ...variablesOf(scene.solution.equations).slice(0, MOST_SHOWN),
    ...scene.solution.counts.map(({ name }) => name),
  ]),
];

export function shownNames(scene: Scene): string[] {
  const named = namedIn(scene, 'show');
  return named.length ? named : usuallyShown(scene);
}

/** One variable alone is drawn against its rate; or, with a lag, against its earlier self. */
export function axesOf(scene: Scene): string[] {
  const others = scene.solution.equations.variables.map(({ name }) => name);
  return [...new Set([...namedIn(scene, 'axes'), ...others])].slice(
    0,
    others.length > 1 ? 2 : Math.max(namedIn(scene, 'axes').length, 1),
  );
}

export function sweptOf(scene: Scene): string {
  const { equations } = scene.solution;
  const main = mainConstants(equations);
  return namedIn(scene, 'sweep')[0] ?? (main.find(({ name }) => !isStart(equations, name)) ?? main[0])?.name;
}

export function adjust(scene: Scene): Record<string, Adjustment> {
  const { solution, look, words } = scene;
  const { equations, values, fitted, counts, runs, preset } = solution;
  const { duration, values: before } = scene.baseline() ?? solution;
  const framesChart = ({ name, range }: Constant): boolean =>
    before[name] !== values[name] &&
    (look.view === 'phase' ? isStart(equations, name) : look.view === 'sweep' && !range && name === sweptOf(scene));
  const [variables, names] = [variablesOf(scene.solution.equations), drawable(equations)];
  /** A menu of lists of names, with the one in force among them. */
  const menu = (value: string, lists: string[]): Adjustment => ({
    value,
    hidden: lists.length < 2,
    options: [...new Set([...lists, value])].map((list) => [
      list,
      list.includes(' ') ? list.replaceAll(' ', ', ') : titleOf(equations, list, words),
    ]),
  });
  const few = variables.slice(0, 5);
  const pairs = few.flatMap((one, i) => few.slice(i + 1).map((other) => `${one} ${other}`));
  const [, longest, step] = sliderFor({ value: duration });
  const whole = (isWhole: boolean, size: number): number => (isWhole ? Math.ceil(size) : size);
  const mayRewrite = (look.controls as string[] | undefined)?.includes('equations') ?? preset === 'imitation';
  return {
    // The text would give away a value that is withheld.
    equations: { hidden: !mayRewrite || !!words.withheld?.names.some((name) => name[0] === ':') },
    values: { hidden: true, value: values },
    timeUnit: { hidden: true, value: solution.timeUnit },
    duration: {
      value: solution.duration,
      suffix: unitOf(solution, words),
      slider: [whole(equations.isDiscrete, step), longest, whole(equations.isDiscrete, step)],
    },
    fit: { value: fitted, isRefitted: true, hidden: !counts.length, first: !fitted.length },
    runs: {
      value: runs,
      idle: !isAllFlows(equations),
      hidden: !runs && solution.system.start.some((count) => count % 1),
    },
    baseline: { hidden: true, idle: !equations.constants.some(framesChart) },
    seed: { idle: !runs, first: true },
    show: menu(shownNames(scene).join(' '), [...new Set([usuallyShown(scene).join(' '), ...names.slice(0, 20)])]),
    axes: menu(axesOf(scene).join(' '), pairs),
    sweep: { ...menu(sweptOf(scene) ?? '', Object.keys(values)), first: true },
    ...Object.fromEntries(
      equations.constants.map((constant) => {
        const { name } = constant;
        const [from, to, size] = sliderFor({
          ...constant,
          value: before[name] ?? constant.value,
        });
        const slider = [from, to, whole(runs > 0 && isStart(equations, name), size)] as const;
        return [`:${name}`, { slider, value: values[name], isRefitted: fitted.includes(name) }];
      }),
    ),
  };
}

/** A number that is typed into the equations takes the place of its slider's. */
export function alongWith({ solution: { overridden, values }, words }: Scene, { equations }: Changes): Changes {
  try {
    if (!equations) return {};
    const { constants } = readEquations(equations, words.thousands);
    const changed = constants.filter(({ name, value }) => overridden.includes(name) && value !== values[name]);
    return Object.fromEntries(changed.map(({ name, value }) => [`:${name}`, writeNumber(value)]));
  } catch {
    // The change will be refused, with the reason.
    return {};
  }
}
