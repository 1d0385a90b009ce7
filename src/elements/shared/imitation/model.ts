import { nice } from 'd3-array';
import type { Adjustment } from '../../../figure/definition.js';
import { type Values, asPercent } from '../../../figure/parameter.js';
import { InputError } from '../../../input/errors.js';
import { oneClassLongRun } from '../../../models/imitation/one-class.js';
import { isOn } from '../../../models/imitation/regimes.js';
import { longRun } from '../../../models/imitation/two-class.js';
import type { LongRun } from '../../../models/imitation/types.js';
import { type SceneOf, fieldsOf } from '../scene.js';
import { type families, imitationSlider, regimeSentence } from './families.js';
import type { imitation } from './messages.js';
import type { imitationParameters } from './parameters.js';

export type ImitationValues = Values<typeof imitationParameters>;

export interface Imitation {
  rates: ImitationValues;
  hasAges: boolean;
  run: LongRun;
}

export type ImitationScene = SceneOf<Imitation, typeof families & typeof imitation>;

export const longRunOf = (rates: ImitationValues): LongRun =>
  (rates.model === 'two-class' ? longRun : oneClassLongRun)(rates);

export function solveImitation(rates: ImitationValues): Imitation {
  const hasAges = rates.model === 'two-class';
  const [name, other] = hasAges ? (['a1', 'a2'] as const) : (['r1', 'r2'] as const);
  if (rates[name] <= rates[other]) {
    throw new InputError(
      'mustExceed',
      { text: asPercent(rates[name]), other, value: asPercent(rates[other]) },
      { name },
    );
  }
  return { rates, hasAges, run: longRunOf(rates) };
}

const field = fieldsOf(({ run }: Imitation) => run);

export const imitationResults = {
  /** The imitation rate above which small families spread. */
  b1: field('b1', 'rate'),
  /** The imitation rate above which large families vanish. */
  b2: field('b2', 'rate'),
  /** The growth rate of large families alone. */
  lambda1: field('lambda1', 'rate'),
  /** The growth rate of small families alone. */
  lambda2: field('lambda2', 'rate'),
  /** The growth rate of a few large families among small ones. */
  mu1: field('mu1', 'rate'),
  /** The growth rate of a few small families among large ones. */
  mu2: field('mu2', 'rate'),
  /** `none` for b ≤ b₁, `complete` for b ≥ b₂, and `partial` between. */
  regime: field('regime', 'word'),
  /** The long-run growth rate, from a start with both kinds of family. */
  growthRate: field('growthRate', 'rate'),
  /** The long-run shares X₁ Y₁ X₂ Y₂, or P₁ P₂. */
  equilibrium: field('equilibrium'),
  /** The long-run share of young people. Null with one class. */
  youngShare: field('youngShare', 'share'),
  /** The long-run share in small families. */
  lowFertilityShare: field('lowFertilityShare', 'share'),
  /** Long-run births a year per person. Null with one class. */
  birthRate: field('birthRate', 'perThousand'),
  /** Years for the distance to the equilibrium to shrink by a factor e. Null on a threshold. */
  convergenceTime: field('convergenceTime', 'years'),
  /** The Jacobian's eigenvalues at the equilibrium as `{re, im}`, the growth rate first. */
  eigenvalues: field('eigenvalues'),
  /** `{k2, k1, k0}` when the transition is partial; otherwise null. */
  routhHurwitz: field('routhHurwitz'),
};

/** A round value of b well past both thresholds. */
export const reachOf = ({ b2 }: Pick<LongRun, 'b2'>): number => nice(0, 1.4 * b2, 6)[1];

export function adjustImitation({ solution: { hasAges, run } }: ImitationScene): Record<string, Adjustment> {
  const [withAges, without] = [{ idle: !hasAges }, { idle: hasAges }];
  return {
    b: imitationSlider(reachOf(run), run.b1, run.b2),
    a1: withAges,
    a2: withAges,
    c: withAges,
    m: withAges,
    r1: without,
    r2: without,
  };
}

/** Whether, with one class, imitation exactly offsets the extra births of large families. */
export const isBalanced = ({ rates, hasAges, run }: Imitation): boolean => !hasAges && isOn(rates.b, run.b1);

export function imitationSentence({ solution, words }: ImitationScene): string {
  const { run } = solution;
  if (isBalanced(solution)) return words.t('sayBalanced');
  return regimeSentence(words, run.regime, run.growthRate, run.lowFertilityShare);
}

export function imitationNotes({ solution: { hasAges, run }, words: { t } }: ImitationScene): (string | false)[] {
  return [hasAges && run.convergenceTime === null && t('onThreshold'), hasAges && t('conjecture'), t('source')];
}
