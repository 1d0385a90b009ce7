import type { Adjustment, Changes } from '../../figure/definition.js';
import { sum } from '../../numerics/vectors.js';
import { countryAdjustment } from '../shared/people/country-year.js';
import { rounded } from '../shared/people/humans.js';
import { type Scene, coversLife } from './solution.js';
import { unitName } from './wording.js';

type Options = NonNullable<Adjustment['options']>;

/** A menu has about so many years. */
const MOST_YEARS = 20;

/** What the reader may compare with. A country is offered itself, to stay behind when another is chosen. */
function comparisons({ solution: { source, sex, comparison }, words, look }: Scene): Options {
  const { sexes, years, places = [], country } = source;
  const isOffered = (year: number, i: number): boolean =>
    years.length <= MOST_YEARS || year % 10 === 0 || i === 0 || i === years.length - 1;
  const given = look.against as string | undefined;
  const kept = [country, comparison?.source.country].flatMap((one) => one ?? []);
  const options: Options = [
    ['', words.t('nothing')],
    ...sexes.filter((one) => one !== sex).map((one): Options[0] => [one, words.t(`sex.${one}`)]),
    ...[...new Set(kept)].map((one): Options[0] => [one.key, one.nameIn(words.language)]),
    ...[...places, ...(years[1] ? years.filter(isOffered) : [])].map((one): Options[0] => [`${one}`, `${one}`]),
  ];
  if (!given || options.some(([text]) => text === given)) return options;
  const { sex: itsSex, year, source: other } = comparison ?? { source };
  const parts = [other !== source && other.nameIn?.(words), itsSex && words.t(`sex.${itsSex}`), year];
  const label = parts.filter(Boolean).join(', ') || given;
  return [...options.filter(([, name]) => name !== label), [given, label]];
}

export function adjust(scene: Scene): Record<string, Adjustment> {
  const { solution, time, words } = scene;
  const { source, sex, age, span, opening } = solution;
  // Another year of an author's table may have a fault, which is not to be met here.
  const { own, unaltered } = source.country ? solution.at(time) : opening;
  const against = comparisons(scene);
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
    year: { hidden: source.years.length < 2, idle: !source.years.length },
    femaleShare: { hidden: true, idle: !opening.own.isHuman },
  };
}

/** A reader who chooses the sex that is compared with has the two change places. */
export function alongWith({ solution: { sex, source, comparison } }: Scene, changes: Changes): Changes {
  const isOfSexes = comparison?.source === source && !comparison.year;
  return sex && isOfSexes && changes.sex && changes.sex === comparison.sex ? { against: sex } : {};
}
