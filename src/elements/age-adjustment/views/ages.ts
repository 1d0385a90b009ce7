import { DOTTED } from '../../../charts/marks.js';
import { sum } from '../../../numerics/vectors.js';
import { findLastIndex } from '../../../runtime/arrays.js';
import type { View } from '../solution.js';
import { namesOf, standardName } from '../wording.js';
import { byAge, perYearOfAge } from './by-age.js';

const OLD = 65;

/** The age structures of both, and that of the standard. */
export const ages: View = {
  timed: true,
  chart(scene) {
    const { solution, time, words } = scene;
    const { sides, shares } = solution.at(time);
    const isNeither = solution.standard === 'average' || solution.standard === 'who';
    const names = [
      ...namesOf(scene),
      ...(isNeither ? [{ name: standardName(scene), style: { dash: DOTTED, width: 1.5 } }] : []),
    ];
    const curves = names.map((named, i) => ({ ...named, values: perYearOfAge(sides[0], shares[i]) }));
    return byAge(scene, { label: words.t('shareAtAge'), unit: 'share' }, curves);
  },
  sentence(scene) {
    const { solution, time, words } = scene;
    const { sides, shares } = solution.at(time);
    const starts = sides[0].ages;
    const group = Math.max(
      findLastIndex(starts, (age) => age <= OLD),
      Math.min(1, starts.length - 1),
    );
    const [share, other] = shares.map((some) => words.number(sum(some.slice(group)), 'share'));
    const [name, otherName] = namesOf(scene).map((one) => one.name);
    return words.t('sayOld', { age: starts[group], share, other, name, otherName });
  },
};
