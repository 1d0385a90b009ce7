import { dots, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { indexIn } from '../../../models/forecast/lee-carter.js';
import { tabulate } from '../../../numerics/vectors.js';
import { findLastIndex } from '../../../runtime/arrays.js';
import { formulasIn } from '../../shared/scene.js';
import type { View } from '../solution.js';

const AGES_SHOWN = [0, 20, 50, 80];

/** How the model follows the rates of a few ages, and its equations with the present numbers. */
export const model: View = {
  chart({ solution: { observed, fit, span }, words }) {
    const groups = [...new Set(AGES_SHOWN.map((age) => findLastIndex(fit.ages, (from) => from <= age)))];
    const years = tabulate(span[1] - span[0] + 1, (i) => span[0] + i);
    const indices = years.map((year) => indexIn(fit, year).k);
    const curves = groups.map((group) => ({
      label: words.t('fromAge', { age: fit.ages[group] }),
      points: years.map((year, i): Point => [year, Math.log(1000) + fit.ax[group] + fit.bx[group] * indices[i]]),
      seen: observed.map(({ middle, rates }): Point => [middle, Math.log(1000 * rates[group] || NaN)]),
    }));
    const [colour, x] = [colours.accent, { label: words.t('year'), unit: 'year' as const, whole: true }];
    return plot({
      x: { ...x, domain: [span[0] - 1, span[1]] },
      y: {
        label: words.t('deathRate'),
        log: true,
        fit: curves.flatMap(({ points, seen }) => [...points, ...seen].map((point) => point[1])),
      },
      marks: [
        dots(
          curves.flatMap(({ seen }) => seen),
          { radius: 1.5, opacity: 0.6, key: words.t('observed') },
        ),
        ...curves.map(({ points, label }, i) =>
          line(points, { colour, label, width: 1.75, key: i ? undefined : words.t('view.model') }),
        ),
      ],
      table: tableOf([
        { ...x, values: years },
        ...curves.map(({ label, points }) => ({ label, values: points.map(([, height]) => Math.exp(height) || null) })),
      ]),
      probe: { along: 'x', points: (row) => curves.map(({ points }) => points[row]) },
    });
  },
  sentence: ({ solution, words }) => words.t('sayExplained', { share: words.number(solution.fit.explained, 'share') }),
  equations({ solution: { fit }, words }) {
    const f = formulasIn(words);
    const span = fit.years[fit.years.length - 1] - fit.years[0];
    return [
      { formula: f`ln *m*(*x*, *t*) = *a*~x~ + *b*~x~*k*~t~`, meaning: words.t('meansRates') },
      {
        formula: f`*k*(*t* + 1) = *k*(*t*) + *d* + *σε*,  *d* = ${fit.drift},  *σ* = ${fit.sigma}`,
        meaning: words.t('meansWalk'),
      },
      { formula: f`*k* + *hd* ± ${1.96}*σ*√(*h* + *h*²/${span})`, meaning: words.t('meansLimits') },
    ];
  },
};
