import { marked } from '../../../i18n/rich-text.js';
import { latticeOf, meanRates } from '../../../models/schedules/lattice.js';
import { type Schedule, band } from '../../../models/schedules/schedule.js';
import { dot, sum } from '../../../numerics/vectors.js';
import { twoKinds } from '../../shared/imitation/two-kinds.js';
import { formulasIn } from '../../shared/scene.js';
import { type Scene, type View, frameAt } from '../solution.js';

const PEOPLE = 1000;

interface Turnover {
  year: number;
  /** For large families and for small ones, per thousand of everyone; the flows are yearly. */
  sizes: number[];
  births: number[];
  deaths: number[];
  converts: number;
  /** Q: the share of everyone who are in small families and of the imitated ages. */
  examples: number;
}

function turnoverIn({ solution, time }: Scene): Turnover {
  const { population, imitation, width } = solution;
  const { high, low, time: year } = frameAt(solution, time);
  const lattice = latticeOf(population.mortality, width, high.length);
  const among = (people: number[], rate: Schedule): number => PEOPLE * dot(people, meanRates(lattice, rate));
  const examples = among(low, band(imitation.imitatedAges)) / PEOPLE;
  return {
    year,
    sizes: [high, low].map((people) => PEOPLE * sum(people)),
    births: [among(high, population.fertilityHigh), among(low, population.fertilityLow)].map(
      (births) => births * population.femaleShare,
    ),
    deaths: [high, low].map((people) => among(people, population.mortality)),
    converts: imitation.b * examples * among(high, band(imitation.imitatorAges)),
    examples,
  };
}

/** The two kinds of family in one year, with their flows to scale, and the equations with the present numbers. */
export const model: View = {
  chart(scene) {
    const { words } = scene;
    const { t } = words;
    const { sizes, births, deaths, converts } = turnoverIn(scene);
    return twoKinds(words, {
      names: [`${t('high')}\u00a0${marked('*P*₁')}`, `${t('low')}\u00a0${marked('*P*₂')}`].map((name, kind) =>
        t('pair', { name, value: words.number(sizes[kind]) }),
      ),
      gains: { names: [t('births'), t('births')], amounts: births },
      deaths: { names: [t('deaths'), t('deaths')], amounts: deaths },
      imitation: { name: t('converts'), amount: converts },
      fullAt: 40,
      measure: { label: t('peopleAYear') },
    });
  },
  sentence(scene) {
    const { words } = scene;
    const { year, converts } = turnoverIn(scene);
    return words.t('sayConverts', { year: words.number(year), people: PEOPLE, moved: words.number(converts) });
  },
  equations(scene) {
    const { t, exact } = scene.words;
    const f = formulasIn(scene.words);
    const { b, imitatorAges, imitatedAges } = scene.solution.imitation;
    const { examples } = turnoverIn(scene);
    const [imitators, imitated] = [imitatorAges, imitatedAges].map((ages) => ages.map((age) => exact(age)).join('–'));
    return [
      { formula: f`∂*P*₁/∂*t* + ∂*P*₁/∂*x* = −*μP*₁ − *πP*₁` },
      { formula: f`∂*P*₂/∂*t* + ∂*P*₂/∂*x* = −*μP*₂ + *πP*₁`, meaning: t('meansAgeing') },
      { formula: f`*P*~i~(*t*, 0) = ∫*a*~i~(*x*)*P*~i~(*t*, *x*) d*x*`, meaning: t('meansBirths') },
      {
        formula: f`*π* = *bQ* = ${b} × ${examples} = ${b * examples}`,
        meaning: t('meansForce', { imitators, imitated }),
      },
    ];
  },
};
