import { total } from '../../models/projection/pyramid.js';
import { countryName, countryNote } from '../shared/people/country-presets.js';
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
function whose(scene: Scene): string | undefined {
  const { solution, words } = scene;
  if (solution.un) return unSentence(scene, solution.un);
  if (!isNominal(solution) || !solution.credit) return undefined;
  const key = solution.values.startRates ? 'leadsFrom' : solution.credit.isAltered ? 'leadsAltered' : 'leads';
  return words.t(key, { country: countryName(words, solution.credit) });
}

/** Beside scenarios the sentence is of them all, and that goes among the caveats. */
const ofCountry = (view: View): View => ({
  ...view,
  sentence: (scene) => [!scene.peers && whose(scene), view.sentence(scene)].filter(Boolean).join(' '),
  caveat: (scene) => (scene.peers && whose(scene)) ?? false,
});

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
  if (un) return [t('impliedMigration'), un.own && time > un.present && time % width > 0 && t('interpolated')];
  const isBetween =
    !frames().some(({ year }) => year === time) || (kind !== 'observed' && (endYear - startYear) % width > 0);
  return [
    kind === 'model' && t(values.startRates ? 'startsFromPast' : 'notObserved'),
    kind === 'model' && !credit && values.initial === 1e6 && t('nominalSize'),
    kind === 'observed' && endYear > startYear && t('observed'),

    kind !== 'observed' && !(tables.fertility.length && tables.mortality.male.length) && t('modelSchedules'),
    isBetween && t('interpolated'),
  ];
}

export function credits({ solution, words }: Scene): (string | false | undefined)[] {
  return [solution.un && words.t('unCredit'), isNominal(solution) && countryNote(words, solution.credit)];
}

export function subject({ solution, words, time }: Scene, view: string): (string | false | undefined)[] {
  const { un, credit, against, isDated } = solution;
  const name = un?.country.nameIn(words.language) ?? (credit && isNominal(solution) && countryName(words, credit));
  const isAltered = un ? un.own : credit?.isAltered;
  return [
    name && (isAltered ? words.t('alteredName', { name }) : name),
    view === 'pyramid' && against?.nameIn(words.language),
    isDated && /pyramid|model/.test(view) && words.number(time, 'year'),
  ];
}

export function warnings({ solution, words }: Scene): (string | false)[] {
  const people = solution.unit * results.unmetEmigration.of(solution, 0);
  const { un, values, start, against } = solution;
  // A country's migrants are in part the method's own error. Nobody asked for those, unless migration has been raised.
  const isAsked = values.migration !== undefined || values.migrationScale > 1;
  const least = !un ? 0 : isAsked ? total(start()) / 1000 : Infinity;
  // The UN numbers its countries, but this may well have been meant as an age.
  const text = values.against ?? '';
  return [
    people > least && words.t('shortfall', { people: words.number(people, 'count') }),
    !!against &&
      /^\d\d?$/.test(text) &&
      words.t('takenAsNumber', { name: 'against', text, country: against.nameIn(words.language) }),
  ];
}
