import { note, rule } from '../../../charts/guides.js';
import { scaled } from '../../../numerics/vectors.js';
import type { View } from '../solution.js';
import { differ, namesOf } from '../wording.js';
import { byAge, edgesOf } from './by-age.js';

/** The death rates by age of both, and their crude rates. */
export const rates: View = {
  timed: true,
  chart(scene) {
    const { solution, time, words } = scene;
    const [{ sides, crudeRate, againstCrudeRate }, names] = [solution.at(time), namesOf(scene)];
    const [first, last] = [sides[0].ages[0], edgesOf(sides[0])[sides[0].ages.length]];
    const levels = [crudeRate, againstCrudeRate].flatMap((rate, i, both) => {
      const { name, style } = names[i];
      const [height, away] = [Math.log(1000 * rate), rate < both[1 - i] ? 1 : -1];
      return [
        rule('y', height, { ...style, width: 1, opacity: 0.8 }),
        note(
          words.t('crudeOf', { name }),
          [0.1, 0.25, 1].map((part) => [first + part * (last - first), height]),
          {
            colour: style.colour,
            sides: [
              [1, away],
              [-1, away],
            ],
            width: 200,
          },
        ),
      ];
    });
    const curves = sides.map((side, i) => ({ ...names[i], values: scaled(side.rates, 1000) }));
    return byAge(scene, { label: words.t('deathRate'), log: true }, curves, levels);
  },
  sentence(scene) {
    const { solution, time, words } = scene;
    const { sides, crudeRate, againstCrudeRate } = solution.at(time);
    const lowerIn = sides.map(
      ({ rates: own }, i) => own.filter((rate, group) => rate < sides[1 - i].rates[group]).length,
    );
    const [side, count] = [Number(lowerIn[1] > lowerIn[0]), sides[0].ages.length];
    const [crude, other] = side ? [againstCrudeRate, crudeRate] : [crudeRate, againstCrudeRate];
    const details = {
      name: namesOf(scene)[side].name,
      groups: lowerIn[side],
      count,
      rate: words.number(crude, 'perThousand'),
      other: words.amount(other, 'perThousand'),
    };
    if (!lowerIn[side]) return words.t('saySameRates', details);
    const byGroup = words.t(lowerIn[side] === count ? 'sayAllLower' : 'sayMostLower', details);
    return `${byGroup} ${words.t(!differ(crude, other) ? 'sayCrudeSame' : crude > other ? 'sayCrudeHigher' : 'sayCrudeLower', details)}`;
  },
};
