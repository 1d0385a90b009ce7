import type { Adjustment, Changes } from '../../figure/definition.js';
import { sum } from '../../numerics/vectors.js';
import { comparisons } from '../shared/people/against.js';
import { countryAdjustment } from '../shared/people/country-year.js';
import { rounded } from '../shared/people/humans.js';
import { type Scene, coversLife } from './solution.js';
import { causeName, unitName } from './wording.js';

export function adjust(scene: Scene): Record<string, Adjustment> {
  const { solution, time, words } = scene;
  const { source, sex, age, span, opening } = solution;
  // Another year of an author's table may have a fault, which is not to be met here.
  const { own, unaltered } = source.country ? solution.at(time) : opening;
  const against = [
    ['', words.t('nothing')] as [string, string],
    ...comparisons(source, sex, words, solution.comparison, scene.look.against),
  ];
  const cause = source.madeUpCause ?? solution.without;
  const causes = cause ? [...new Set([cause, ...(source.causes ?? [])])].sort() : [];
  const isTypical = !!own.typical;
  return {
    country: countryAdjustment(scene, source.country),
    age: { value: age, slider: span, suffix: unitName(scene) },
    lifeExpectancy: { value: rounded(sum(unaltered.table.lived)), hidden: !isTypical, onRequest: own.isHuman },
    mortalityScale: { hidden: isTypical, onRequest: true },
    sex: {
      value: sex,
      hidden: source.sexes.length < 2 && !isTypical,
      first: source.sexes.length > 1,
      options: source.sexes.length ? source.sexes.map((one) => [one, words.t(`sex.${one}`)]) : undefined,
    },
    against: { options: against, hidden: against.length < 2 || !coversLife(solution) },
    without: {
      value: cause,
      hidden: !cause || causes.length < 2,
      first: true,
      options: causes.map((name) => [name, causeName(scene, name)]),
    },
    year: { hidden: source.years.length < 2, idle: !source.years.length },
    femaleShare: { hidden: true, idle: !opening.own.isHuman },
  };
}

/** A reader who chooses the sex that is compared with has the two change places. */
export function alongWith({ solution: { sex, source, comparison } }: Scene, changes: Changes): Changes {
  const isOfSexes = comparison?.source === source && !comparison.year;
  return sex && isOfSexes && changes.sex && changes.sex === comparison.sex ? { against: sex } : {};
}
