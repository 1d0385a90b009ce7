import { bars } from '../../../charts/bars.js';
import { colours } from '../../../figure/palette.js';
import { fullNames } from '../classes.js';
import { type View, hasStable } from '../solution.js';
import { RUNGS, byClass, largestOf } from './by-class.js';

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
  sentence(scene) {
    const { solution, words } = scene;
    const values = solution.analysis().stable?.reproductiveValue ?? [];
    const [{ index }, first, names] = [largestOf(values), values.findIndex(Boolean), fullNames(scene)];
    return words.t(index === first ? 'sayWorth.first' : 'sayWorth.later', {
      name: names[index],
      first: names[first],
      times: words.number(values[index]),
    });
  },
};
