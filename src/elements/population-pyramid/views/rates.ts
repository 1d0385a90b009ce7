import { DOTTED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { total } from '../../../models/projection/pyramid.js';
import type { View } from '../solution.js';
import { overTime } from './over-time.js';

/** Births, deaths and migrants a year per 1,000 people. Not for observed history, which has only counts. */
export const rates: View = {
  timed: true,
  applies: ({ kind, startYear, endYear }) => kind !== 'observed' && endYear > startYear,
  chart(scene) {
    const { t } = scene.words;
    return overTime(scene, { label: t('yearlyRate'), unit: 'perThousand' }, ({ steps, frames, startYear, width }) => {
      const sizes = [frames()[0], ...steps()].map(({ pyramid }) => total(pyramid));
      const perPerson = (event: 'births' | 'deaths' | 'migrants'): number[] =>
        steps().map((step, i) => step[event] / ((width * (sizes[i] + sizes[i + 1])) / 2));
      const migrants = perPerson('migrants');
      return {
        years: steps().map((_, i) => startYear + (i + 0.5) * width),
        series: [
          { label: t('births'), colour: colours.births, width: 2.5, values: perPerson('births') },
          { label: t('deaths'), values: perPerson('deaths') },
          ...(migrants.some(Boolean) ? [{ label: t('migrants'), dash: DOTTED, values: migrants }] : []),
        ],
      };
    });
  },
};
