import type { Lines } from '../../charts/lines.js';
import { type Given, isEdited } from '../../figure/definition.js';
import type { Values } from '../../figure/parameter.js';
import { InputError } from '../../input/errors.js';
import { oneClassTrajectory } from '../../models/imitation/one-class.js';
import { trajectory } from '../../models/imitation/trajectory.js';
import type { State } from '../../models/imitation/types.js';
import { lazy } from '../../numerics/memo.js';
import { type Vector, sum } from '../../numerics/vectors.js';
import type { families } from '../shared/families.js';
import type { imitation } from '../shared/imitation/messages.js';
import { type Imitation, solveImitation } from '../shared/imitation/model.js';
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

export function solve(values: Values<typeof parameters>, { originOf }: Given): Solution {
  const imitation = solveImitation(values);
  const { hasAges } = imitation;
  // A start that was meant for the other model carries over when the model is switched.
  const mayConvert = isEdited(originOf('model')) || /default|preset/.test(originOf('initial'));
  const start = startOf(values.initial ?? [90, 10], hasAges, mayConvert);
  const years = values.years ?? (hasAges ? 2500 : 600);
  return {
    ...imitation,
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
