import { lines } from '../../../charts/lines.js';
import type { PlottedChart } from '../../../charts/plot.js';
import { handle } from '../../../figure/handle.js';
import {
  adjustedTotal,
  cohortTotal,
  lifeAlong,
  meanAge,
  periodTotal,
  tempo,
  wholeAgesOf,
  yearsOf,
} from '../../../models/lexis/surface.js';
import { tabulate } from '../../../numerics/vectors.js';
import { formulasIn } from '../../shared/scene.js';
import { type Scene, type View, isOfBirths } from '../solution.js';
import { OF_COHORT, OF_YEAR, namesOf, sayTempo, sayTotals, yearAxis } from '../wording.js';

/** The slope of this line is r. */
function mothersAges(scene: Scene): PlottedChart {
  const { surface, year } = scene.solution;
  const [first, last] = yearsOf(surface);
  const years = tabulate(last - first + 1, (i) => first + i);
  const [label, values] = [scene.words.t('meanAge'), years.map((one) => meanAge(surface, one))];
  return lines({
    x: { ...yearAxis(scene), values: years },
    y: { label, unit: 'age', fit: [25, 30, ...values] },
    series: [{ ...OF_YEAR, label, named: 'none', values }],
    marks: handle(year, meanAge(surface, year)),
    drags: 'year',
    main: { line: 0, at: year },
  });
}

/** The area under each is its total. */
function survivors(scene: Scene): PlottedChart {
  const { solution, words } = scene;
  const { surface, year, cohort } = solution;
  const ages = wholeAgesOf(surface).map(({ age }) => age);
  const courses = [lifeAlong(surface, () => year), lifeAlong(surface, (age) => cohort + age)];
  return lines({
    x: { label: words.t('age'), unit: 'age', values: ages },
    y: { label: words.t('stillAlive'), unit: 'share', domain: [0, 1] },
    series: courses.map(({ alive }, i) => ({
      ...(i ? OF_COHORT : OF_YEAR),
      label: namesOf(scene)[i],
      named: 'key',
      values: ages.map((age) => alive[age] ?? null),
    })),
  });
}

/** How the totals are worked out, with the present numbers: the ages of mothers, or the survivors. */
export const model: View = {
  chart: (scene) => (isOfBirths(scene.solution) ? mothersAges : survivors)(scene),
  sentence: (scene) => sayTempo(scene) || sayTotals(scene),
  equations({ solution, words }) {
    const { surface, year, cohort } = solution;
    const [f, t, c] = [formulasIn(words), String(year), String(cohort)];
    const [ofYear, ofCohort, adjusted] = [
      periodTotal(surface, year),
      cohortTotal(surface, cohort),
      adjustedTotal(surface, year),
    ];
    if (!isOfBirths(solution))
      return [
        { formula: f`*l*(*x*) = exp(−Σ*m*(*a*, ${t}))  ⇒ *e* = ∫*l* = ${ofYear}`, meaning: words.t('meansYear') },
        {
          formula: f`*l*(*x*) = exp(−Σ*m*(*a*, ${c} + *a*))  ⇒ *e* = ∫*l* = ${ofCohort}`,
          meaning: words.t('meansCohort'),
        },
      ];
    return [
      { formula: f`*P* = Σ*f*(*x*, ${t}) = ${ofYear}`, meaning: words.t('meansYear') },
      { formula: f`*C* = Σ*f*(*x*, ${c} + *x*) = ${ofCohort}`, meaning: words.t('meansCohort') },
      adjusted !== null && {
        formula: f`*P*/(1 − *r*) = ${ofYear}/(1 − ${Number(tempo(surface, year)?.toFixed(4))}) = ${adjusted}`,
        meaning: words.t('meansAdjusted'),
      },
      !!solution.model && { formula: f`*f*(*x*, *t*) = (1 − *R*′)·*f*₀(*x* − *R*)`, meaning: words.t('meansShift') },
    ].filter((equation) => equation !== false);
  },
};
