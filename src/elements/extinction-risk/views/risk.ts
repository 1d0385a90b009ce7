import { region } from '../../../charts/areas.js';
import { lines } from '../../../charts/lines.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { standardError } from '../../../models/extinction/futures.js';
import { timeAxis, yearText } from '../../shared/counts/by-year.js';
import type { View } from '../solution.js';
import { riskSentence } from './sentences.js';

/** The share of runs that have fallen below the threshold by each year, with the error of the simulation. */
export const risk: View = {
  chart({ solution: { futures, times, firstYear, runs, observed }, words }) {
    const { t } = words;
    const years = times.map((year) => firstYear + year);
    const risks = times.map((year) => futures().risk[year]);
    const errors = risks.map((share) => standardError(share, runs));
    const edge = (reach: number): Point[] => years.map((year, i) => [year, risks[i] + reach * errors[i]]);
    const colour = colours.accent;
    return lines({
      x: { ...timeAxis(words, observed), values: years },
      y: { label: t('risk'), unit: 'share', fit: [0, 0.05, ...edge(2).map(([, share]) => Math.min(share, 1))] },
      series: [{ label: t('risk'), named: 'none', colour, width: 2.5, values: risks }],
      main: { line: 0 },
      under: [region([...edge(2), ...edge(-2).reverse()], { colour, opacity: 0.22, key: t('twoErrors') })],
      columns: [{ label: t('riskError'), unit: 'share', at: (row) => errors[row] }],
    });
  },
  sentence(scene) {
    const { futures, firstYear, observed } = scene.solution;
    const { t } = scene.words;
    const half = futures().risk.findIndex((share) => share >= 0.5);
    return [riskSentence(scene), half > 0 && t('sayHalf', { year: yearText(scene.words, firstYear + half, observed) })]
      .filter(Boolean)
      .join(' ');
  },
};
