import { DOTTED } from '../../../charts/marks.js';
import { colours } from '../../../figure/palette.js';
import { dependency as ratiosOf } from '../../../models/projection/pyramid.js';
import type { View } from '../solution.js';
import { overTime } from './over-time.js';

/** Children and older people per 100 people of working age. */
export const dependency: View = {
  timed: true,
  applies: ({ frames, kind }) =>
    (kind !== 'observed' || frames().length > 1) && frames().some(({ pyramid }) => ratiosOf(pyramid)),
  chart(scene) {
    const { t } = scene.words;
    return overTime(scene, { label: t('perAdults') }, ({ frames }) => {
      const ratios = frames().map(({ pyramid }) => ratiosOf(pyramid));
      return {
        years: frames().map(({ year }) => year),
        series: [
          {
            label: t('both'),
            colour: colours.accent,
            width: 2.5,
            values: ratios.map((ratio) => ratio && 100 * (ratio.young + ratio.old)),
          },
          { label: t('young'), colour: colours.births, values: ratios.map((ratio) => ratio && 100 * ratio.young) },
          { label: t('old'), dash: DOTTED, values: ratios.map((ratio) => ratio && 100 * ratio.old) },
        ],
      };
    });
  },
};
