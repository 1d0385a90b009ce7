import { colours } from '../../../figure/palette.js';
import { total } from '../../../models/projection/pyramid.js';
import type { View } from '../solution.js';
import { overTime } from './over-time.js';

/** The total over the years. */
export const population: View = {
  timed: true,
  applies: ({ areShares, kind, frames }) => !areShares && (kind !== 'observed' || frames().length > 1),
  chart: (scene) =>
    overTime(scene, { label: scene.words.t('people'), unit: 'count' }, ({ frames, unit }) => ({
      years: frames().map(({ year }) => year),
      series: [
        {
          label: scene.words.t('population'),
          colour: colours.accent,
          width: 2.5,
          values: frames().map(({ pyramid }) => unit * total(pyramid)),
        },
      ],
    })),
};
