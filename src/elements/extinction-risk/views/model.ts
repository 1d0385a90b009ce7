import { type Flow, flowDiagram } from '../../../charts/flows.js';
import type { Equation } from '../../../figure/definition.js';
import { colours } from '../../../figure/palette.js';
import type { Lognormal, Matrices } from '../../../models/extinction/environment.js';
import { analyseInSteps } from '../../../models/matrix/analysis.js';
import { type Matrix, sharesOf, sum } from '../../../numerics/vectors.js';
import { memoEach } from '../../../runtime/memo.js';
import { task } from '../../../runtime/task.js';
import { formulasIn } from '../../shared/scene.js';
import type { Scene, View } from '../solution.js';

/** A kind of year, its chance, and what it does. */
interface Kind {
  name: string;
  chance: number;
  effect: string;
}

const MOST_KINDS = 5;

/** A quarter of a normal distribution lies more than so many standard deviations above its mean. */
const QUARTILE = 0.67449;

const analysisOf = memoEach((matrix: Matrix) => task(() => analyseInSteps(matrix)));

function quarters({ mean, variance }: Lognormal, { words: { t, number } }: Scene): Kind[] {
  const [low, high] = [-1, 1].map((side) => number(Math.exp(mean + side * QUARTILE * Math.sqrt(variance)), 'decimal'));
  return [
    { name: t('goodYears'), chance: 0.25, effect: t('orMore', { factor: high }) },
    { name: t('middlingYears'), chance: 0.5, effect: t('between', { low, high }) },
    { name: t('badYears'), chance: 0.25, effect: t('orLess', { factor: low }) },
  ];
}

function byMatrix({ matrices, weights }: Matrices, { words: { t, number } }: Scene): Kind[] {
  const chances = sharesOf(weights);
  const shown = matrices.length > MOST_KINDS ? MOST_KINDS - 1 : MOST_KINDS;
  const lambdas = matrices.map((matrix) => analysisOf(matrix)().lambda);
  const kinds = lambdas.slice(0, shown).map((lambda, k) => ({
    name: t('matrixNumber', { number: k + 1 }),
    chance: chances[k],
    effect: t('alone', { factor: number(lambda, 'decimal') }),
  }));
  if (matrices.length <= shown) return kinds;
  const [low, high] = [Math.min, Math.max].map((end) => number(end(...lambdas.slice(shown)), 'decimal'));
  return [
    ...kinds,
    { name: t('otherMatrices'), chance: sum(chances.slice(shown)), effect: t('between', { low, high }) },
  ];
}

/** The draw that each year makes, and the equations with the present numbers. */
export const model: View = {
  chart(scene) {
    const { environment } = scene.solution;
    const { t } = scene.words;
    const kinds = 'mean' in environment ? quarters(environment, scene) : byMatrix(environment, scene);
    const levels = kinds.map((_, i) => (i + 0.62) / kinds.length);
    const half = Math.min(0.1, 0.36 / kinds.length);
    const boxes = [
      { left: 0, right: 0.2, top: 0.02, bottom: 1, text: t('eachYear'), colour: colours.accent },
      ...kinds.map(({ effect }, i) => ({
        left: 0.64,
        right: 1,
        top: levels[i] - half,
        bottom: levels[i] + half,
        text: effect,
        opacity: 0.08,
      })),
    ];
    const flows = kinds.map(({ name, chance }, i): Flow => ({
      name,
      amount: chance,
      colour: colours.accent,
      route: [
        [0.2, levels[i]],
        [0.64, levels[i]],
      ],
      label: { at: [0.42, levels[i] - 0.035], side: [0, -1], width: 0.42 },
    }));
    return flowDiagram({ boxes, flows, fullAt: 0.75, measure: { label: t('chance'), unit: 'share' } }, t('flowName'));
  },
  sentence({ solution: { rates }, words }) {
    const { stochasticGrowthRate: typical, meanGrowthRate: mean } = rates();
    if (typical === null || mean === null) return words.t('sayWipedOut');
    return words.t('sayRates', { typical: words.trend(Math.expm1(typical)), mean: words.trend(Math.expm1(mean)) });
  },
  equations({ solution: { environment, rates }, words }): Equation[] {
    const { t } = words;
    const f = formulasIn(words);
    const { meanGrowthRate, approximateGrowthRate, growthVariance } = rates();
    if ('mean' in environment) {
      const { mean, variance } = environment;
      return [
        {
          formula: f`ln(*N*~t+1~/*N*~t~) = *μ* + *σZ*~t~ = ${mean} + ${Math.sqrt(variance)} *Z*~t~`,
          meaning: t('meansDraw'),
        },
        {
          formula: f`ln *λ* = *μ* + *σ*²/2 = ${mean} + ${variance / 2} = ${meanGrowthRate}`,
          meaning: t('meansMeanGrowth'),
        },
      ];
    }
    const near = growthVariance !== null && {
      formula: f`ln *λ*~s~ ≈ ln *λ* − *τ*²/2*λ*² = ${meanGrowthRate} − ${growthVariance / 2} = ${approximateGrowthRate}`,
      meaning: t('meansApproximation'),
    };
    return [{ formula: f`*n*~t+1~ = *A*~t~ *n*~t~`, meaning: t('meansMatrices') }, ...(near ? [near] : [])];
  },
};
