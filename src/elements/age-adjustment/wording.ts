import { DASHED } from '../../charts/marks.js';
import type { Style } from '../../charts/types.js';
import { colours } from '../../figure/palette.js';
import type { Scene } from './solution.js';

export interface Named {
  name: string;
  style: Style;
}

/** The place, the sex and the year of each. Both sexes go without saying, but beside one. */
export function partsOf({ solution, time, words }: Scene): (string | false | undefined)[][] {
  const { sides } = solution.at(time);
  const hasOneSex = sides.some(({ sex }) => sex && sex !== 'both');
  return sides.map(({ source, sex, year }) => [
    source.madeUp ? words.t(source.madeUp) : source.nameIn?.(words),
    hasOneSex && sex && words.t(`sex.${sex}`),
    year?.toString(),
  ]);
}

/** The two populations, each by what sets it apart. */
export function namesOf(scene: Scene): Named[] {
  const { sides } = scene.solution.at(scene.time);
  const parts = partsOf(scene);
  const areSexes = sides[0].sex !== sides[1].sex;
  return sides.map(({ sex }, i) => ({
    name:
      parts[i].filter((part, k) => part && part !== parts[1 - i][k]).join(', ') ||
      scene.words.t(i ? 'second' : 'first'),
    style: {
      colour: areSexes && sex && sex !== 'both' ? colours[sex] : i ? undefined : colours.accent,
      ...(i ? { dash: DASHED, width: 2 } : { width: 2.5 }),
    },
  }));
}

/** Whose ages both are given. */
export function standardName(scene: Scene, standard = scene.solution.standard): string {
  const side = ['own', 'against'].indexOf(standard);
  return side < 0
    ? scene.words.t(`standard.${standard}`)
    : scene.words.t('agesOf', { name: namesOf(scene)[side].name });
}

/** Whether two rates differ by enough to be seen in three figures. */
export const differ = (one: number, other: number): boolean => Math.abs(one - other) > 5e-4 * Math.max(one, other);
