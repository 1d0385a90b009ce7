import { bars } from '../../../charts/bars.js';
import { colours } from '../../../figure/palette.js';
import { type View, hasStable } from '../solution.js';
import { RUNGS, byClass } from './by-class.js';

/** What a member of each class is worth to the future. */
export const reproductiveValue: View = {
  applies: hasStable,
  chart(scene) {
    const values = scene.solution.analysis().stable?.reproductiveValue ?? [];
    const label = scene.words.t('view.reproductive-value');
    return byClass(
      scene,
      { label },
      [{ label, values }],
      [bars(values, RUNGS, { colour: colours.births, opacity: 0.7 })],
    );
  },
};
