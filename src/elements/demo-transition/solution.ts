import type { Lines } from '../../charts/lines.js';
import { type Given, isEdited } from '../../figure/definition.js';
import type { Values } from '../../figure/parameter.js';
import { InputError } from '../../input/errors.js';
import { oneClassTrajectory } from '../../models/imitation/one-class.js';
import { trajectory } from '../../models/imitation/trajectory.js';
import type { LongRun, State } from '../../models/imitation/types.js';
import { real } from '../../numerics/complex.js';
import { type Vector, dot, sharesOf, sum } from '../../numerics/vectors.js';
import { lazy } from '../../runtime/memo.js';
import type { families } from '../shared/imitation/families.js';
import { imitation } from '../shared/imitation/messages.js';
import { type Imitation, isBalanced, solveImitation } from '../shared/imitation/model.js';
import type { SceneOf, ViewOf } from '../shared/scene.js';
import type { demoTransition } from './messages.js';
import type { parameters } from './parameters.js';

export interface Solution extends Imitation {
  start: Vector;
  years: number;
  path(): State[];
}

type Messages = typeof families & typeof imitation & typeof demoTransition;
export type Scene = SceneOf<Solution, Messages>;
export type View = ViewOf<Solution, Messages>;

function startOf(initial: Vector, hasAges: boolean, mayConvert: boolean): Vector {
  const expected = hasAges ? 4 : 2;
  if (sum(initial) === 0) throw new InputError('nobody', {}, { name: 'initial' });
  if (initial.length === expected) return initial;
  if (mayConvert && initial.length === 2) return initial.flatMap((count) => [count / 2, count / 2]);
  if (mayConvert && initial.length === 4) return [initial[0] + initial[1], initial[2] + initial[3]];
  throw new InputError('listLength', { text: initial.join(' '), count: initial.length, expected }, { name: 'initial' });
}

/** Where imitation just offsets the extra births, the start is the long run. */
function atTheStart({ rates: { r1, r2 }, run }: Imitation, start: Vector): LongRun {
  const equilibrium = sharesOf(start);
  const growthRate = dot(equilibrium, [r1, r2]);
  // A change of shares neither grows nor fades there, so both eigenvalues are the growth rate.
  return {
    ...run,
    equilibrium,
    lowFertilityShare: equilibrium[1],
    growthRate,
    eigenvalues: [growthRate, growthRate].map(real),
  };
}

export function solve(values: Values<typeof parameters>, { originOf }: Given): Solution {
  const imitation = solveImitation(values);
  const { hasAges } = imitation;
  // A start that was meant for the other model carries over when the model is switched.
  const mayConvert = isEdited(originOf('model')) || /default|preset/.test(originOf('initial'));
  const start = startOf(values.initial ?? [90, 10], hasAges, mayConvert);
  const years = values.years ?? (hasAges ? 2500 : 600);
  return {
    ...imitation,
    run: isBalanced(imitation) ? atTheStart(imitation, start) : imitation.run,
    start,
    years,
    path: lazy(() => (hasAges ? trajectory : oneClassTrajectory)(values, start, years, 100)),
  };
}

export const timeAxis = ({ solution, words }: Scene): Lines['x'] => ({
  label: words.t('time'),
  values: solution.path().map(({ time }) => time),
});

/** The kind of family that has everyone at the start, and so for ever. */
export function onlyKind({ start }: Solution): 'high' | 'low' | undefined {
  const half = start.length / 2;
  return sum(start.slice(half)) === 0 ? 'high' : sum(start.slice(0, half)) === 0 ? 'low' : undefined;
}

/** The rate at which this start comes to grow. */
export function growthOf(solution: Solution): number {
  const { lambda1, lambda2, growthRate } = solution.run;
  return { high: lambda1, low: lambda2, both: growthRate }[onlyKind(solution) ?? 'both'];
}

/** The first and the last of some values along the path. */
export const endsOf = <T>(values: readonly T[]): [T, T] => [values[0], values[values.length - 1]];
