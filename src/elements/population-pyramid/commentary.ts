import { total } from '../../models/projection/pyramid.js';
import { countryName, countryNote } from '../shared/country-presets.js';
import { ASSUMED } from './conditions.js';
import { results } from './results.js';
import { type Scene, type View, isNominal } from './solution.js';
import type { UnCourse } from './un-course.js';

/** Which of a country's years are estimates, and whose projection the others are. */
function unSentence({ solution: { endYear }, words }: Scene, { country, present, own }: UnCourse): string {
  const kind = own ? 'altered' : endYear > country.lastEstimate ? 'medium' : 'estimates';
  return words.t(`sayUn.${kind}`, {
    country: country.nameIn(words.language),
    year: String(own ? present : country.lastEstimate),
  });
}

/** A view says first whose people it shows; or, for a preset of a country's rates, that they are not that country's. */
function ofCountry(view: View): View {
  return {
    ...view,
    sentence(scene) {
      const { solution, words } = scene;
      if (solution.un) return `${unSentence(scene, solution.un)} ${view.sentence(scene)}`;
      if (!isNominal(solution) || !solution.credit) return view.sentence(scene);
      const country = countryName(words, solution.credit);
      return `${words.t(solution.credit.isAltered ? 'leadsAltered' : 'leads', { country })} ${view.sentence(scene)}`;
    },
  };
}

export const withCountry = <Views extends Record<string, View>>(views: Views): Views =>
  Object.fromEntries(Object.entries(views).map(([name, view]) => [name, ofCountry(view)])) as Views;

export function caveats({ solution, words }: Scene): (string | false | undefined)[] {
  const { kind, values, tables, credit, sexes, un } = solution;
  if (un) return [];
  const { t } = words;
  const fromTable = { tfr: tables.fertility.length > 0, lifeExpectancy: tables.mortality.male.length > 0 };
  const assumed = (['tfr', 'lifeExpectancy'] as const)
    .filter((name) => kind !== 'observed' && values[name] === undefined && !fromTable[name])
    .map((name) => t('pair', { name: t(name), value: words.exact(ASSUMED[name]) }));
  return [
    kind === 'model' && !credit && t('aModel'),
    (sexes === 'male' || sexes === 'female') && t(`only.${sexes}`),
    isNominal(solution) ? values.initial === 1e6 && t('nominalSize') : countryNote(words, credit),
    assumed.length > 0 && t('assumed', { values: assumed.join('; ') }),
  ];
}

export function notes({ solution, words, time }: Scene): (string | false | undefined)[] {
  const { kind, values, tables, frames, credit, startYear, endYear, width, un } = solution;
  const { t } = words;
  if (un)
    return [t('unCredit'), t('impliedMigration'), un.own && time > un.present && time % width > 0 && t('interpolated')];
  const isBetween =
    !frames().some(({ year }) => year === time) || (kind !== 'observed' && (endYear - startYear) % width > 0);
  return [
    kind === 'model' && t('notObserved'),
    kind === 'model' && !credit && values.initial === 1e6 && t('nominalSize'),
    kind === 'observed' && endYear > startYear && t('observed'),
    isNominal(solution) && countryNote(words, credit),
    kind !== 'observed' && !(tables.fertility.length && tables.mortality.male.length) && t('modelSchedules'),
    isBetween && t('interpolated'),
  ];
}

export function warnings({ solution, words }: Scene): (string | false)[] {
  const people = solution.unit * results.unmetEmigration.of(solution, 0);
  const { un, values, start } = solution;
  // A country's migrants are in part the method's own error. Nobody asked for those, unless migration has been raised.
  const isAsked = values.migration !== undefined || values.migrationScale > 1;
  const least = !un ? 0 : isAsked ? total(start()) / 1000 : Infinity;
  return [people > least && words.t('shortfall', { people: words.number(people, 'count') })];
}
