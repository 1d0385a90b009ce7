import type { Lines } from '../../charts/lines.js';
import type { Given } from '../../figure/definition.js';
import type { Values } from '../../figure/parameter.js';
import { imitationForGrowth } from '../../models/imitation/two-class.js';
import { evenly } from '../../numerics/vectors.js';
import type { families } from '../shared/imitation/families.js';
import type { imitation } from '../shared/imitation/messages.js';
import { type Imitation, reachOf, solveImitation } from '../shared/imitation/model.js';
import type { SceneOf, ViewOf } from '../shared/scene.js';
import type { growthVsB } from './messages.js';
import { type Observation, type parameters, presets } from './parameters.js';

export interface Solution extends Imitation {
  marks: (Observation & { b: number | null })[];
  /** Where the marks are, if they are the preset's. */
  regions?: string[];
}

type Messages = typeof families & typeof imitation & typeof growthVsB;
export type Scene = SceneOf<Solution, Messages>;
export type View = ViewOf<Solution, Messages>;

export function solve(values: Values<typeof parameters>, { originOf }: Given): Solution {
  const imitation = solveImitation(values);
  const marks = values.marks.map((mark) => ({
    ...mark,
    b: imitation.hasAges ? imitationForGrowth(values, mark.growthRate) : null,
  }));
  return {
    ...imitation,
    marks,
    regions: originOf('marks') === 'preset' ? presets['figure-1'].facts.regions : undefined,
  };
}

/** Values of b across the slider, with the thresholds among them so that the curves turn sharply there. */
export function imitationAxis({ solution: { rates, run, hasAges }, words, look }: Scene): Lines['x'] {
  const [from, to] = (look.bRange as number[] | undefined) ?? [0, reachOf(run)];
  const [low, high] = [Math.max(Math.min(from, rates.b), 0), Math.max(to, rates.b)];
  const between = hasAges ? evenly(run.b1, run.b2, 12) : [run.b1, run.b1 * (1 + 1e-9)];
  const values = [...evenly(low, high, 60), ...between.filter((b) => b > low && b < high)].map((b) =>
    Number(b.toPrecision(14)),
  );
  return { label: words.t('b'), unit: 'rate', values: [...new Set(values)].sort((a, b) => a - b) };
}
