import { dampingRatio, elasticity, sensitivity, stableEquivalent } from '../../models/matrix/analysis.js';
import { generationTime } from '../../models/matrix/generations.js';
import { fieldsOf, resultsOf } from '../shared/scene.js';
import type { Solution } from './solution.js';
import { durationText, rateText } from './time.js';

const field = fieldsOf(({ analysis }: Solution) => analysis());
const result = resultsOf<Solution>();

export const results = {
  /** The spectral radius: the long-run growth factor per step. */
  lambda: { ...field('lambda', 'factor'), per: ({ stepYears }: Solution) => stepYears },
  /** ln λ per year. Null if λ = 0. */
  growthRate: {
    ...result(
      ({ analysis, stepYears }) => (analysis().lambda ? Math.log(analysis().lambda) / stepYears : null),
      'rate',
    ),
    amount: rateText,
  },
  /** w, with sum 1. Null, like all that depends on it, if λ = 0 or separate groups of classes share the lead. */
  stableDistribution: result(({ analysis }) => analysis().stable?.distribution ?? null),
  /** v, with its first positive entry 1. */
  reproductiveValue: result(({ analysis }) => analysis().stable?.reproductiveValue ?? null),
  /** Fortin's c₁: the size of the stable population with the same long run as `initial`. */
  stableEquivalent: result(({ analysis, start }) => {
    const { stable } = analysis();
    return stable && stableEquivalent(stable, start);
  }, 'count'),
  /** The final size over the initial one, if births were scaled to replacement at once. Null if births are not known. */
  momentum: result(({ momentum }) => momentum(), 'decimal'),
  /** ∂λ/∂mᵢⱼ for every cell, as a list of rows. */
  sensitivity: result(({ analysis }) => {
    const { stable } = analysis();
    return stable && sensitivity(stable);
  }),
  /** The proportional sensitivities, which sum to 1. */
  elasticity: result(({ analysis }) => elasticity(analysis())),
  /** All eigenvalues as `{re, im}`: λ, then by falling modulus. */
  eigenvalues: result(({ eigenvalues }) => eigenvalues()),
  /** λ/|λ₂|: 1 for a cyclic matrix, and null if λ₂ = 0. */
  dampingRatio: result(({ eigenvalues }) => dampingRatio(eigenvalues()), 'decimal'),
  /** Whether every class leads to every other. */
  irreducible: field('irreducible', 'word'),
  /** The period of the leading block of classes. Null if λ = 0. */
  period: field('period', 'number'),
  /** Whether λ > 0, one block leads, and its period is 1. */
  converges: field('converges', 'word'),
  /** R₀. Null if births are not known, or some individuals never die. */
  netReproductiveRate: result(({ offspring }) => offspring(), 'decimal'),
  /** ln R₀ divided by `growthRate`: in years, which are steps unless `step-years` or a life table says otherwise. */
  generationTime: {
    ...result(({ cycle, analysis, offspring, stepYears }) => {
      const steps = cycle && generationTime(cycle, analysis(), offspring());
      return steps && steps * stepYears;
    }, 'years'),
    amount: durationText,
  },
  /** The shares after `steps`. Null if nobody is left. */
  finalDistribution: result(({ frames }) => {
    const [{ shares, logTotal }] = frames().slice(-1);
    return logTotal > -Infinity ? shares : null;
  }),
};
