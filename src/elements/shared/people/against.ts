// What `against` asks for.
import type { Adjustment, Given } from '../../../figure/definition.js';
import type { SliderRange } from '../../../figure/parameter.js';
import type { Words } from '../../../i18n/words.js';
import type { Country } from '../../../input/countries/country.js';
import { InputError } from '../../../input/errors.js';
import { parseNumber } from '../../../input/number.js';
import { readPairs } from '../../../input/pairs.js';
import { sexCalled } from '../../../input/sex-words.js';
import { findLast } from '../../../runtime/arrays.js';
import { LIFE_EXPECTANCY } from './humans.js';
import { type Sex, checkSex } from './sex.js';

/** The figures of one place. */
export interface Comparable<Source> {
  /** Those that it tells apart. */
  sexes: readonly Sex[];
  /** Rising. Empty if it has no calendar. */
  years: readonly number[];
  country?: Country;
  nameIn?(words: Pick<Words, 'language'>): string | undefined;
  /** For tables: the other places that they hold; and the source for a place or a year, if they hold it. */
  places?: readonly string[];
  elsewhere?(text: string): Source | undefined;
  /** The column in which they hold it. */
  columnOf?(text: string): string | undefined;
}

/** Where the second figures come from. What it leaves unsaid is as for the first. */
export interface Comparison<Source> {
  source: Source;
  sex?: Sex;
  year?: number;
}

function checkYear({ years }: Comparable<unknown>, year: number): void {
  if (years.includes(year)) return;
  const choices = years.length > 9 ? `${years.slice(0, 3).join(', ')}… ${years[years.length - 1]}` : years.join(', ');
  throw new InputError('noRows', { wording: years.length ? 'noSuchYear' : 'noYears', text: String(year), choices });
}

/** The UN numbers its countries, but a number that could be a life expectancy is far more likely to be meant as one. */
function checkedName(term: string): string {
  if (/^0\d\d$/.test(term) || !(parseNumber(term) <= LIFE_EXPECTANCY.most)) return term;
  throw new InputError('notCountry', { wording: 'notComparison', text: term });
}

/** A place is looked for in the author's tables first, and then among the countries. */
export function comparisonIn<Source extends Comparable<Source>>(
  text: string,
  own: Source,
  { countryCalled }: Given,
  countrySource: (country: Country) => Source,
): Comparison<Source> {
  const found: Comparison<Source> = { source: own };
  const terms = new Map<string, string>();
  for (const [, term] of readPairs(text)) {
    const [sex, year] = [sexCalled(term), /^(\d{4})(\s*[-–/]\s*\d+)?$/.exec(term)?.[1]];
    const inTables = sex || year ? undefined : found.source.elsewhere?.(term);
    const kind = sex ? 'sex' : year ? 'year' : inTables ? `column ${own.columnOf?.(term)}` : 'country';
    const rival = kind === 'country' ? [...terms].find(([one]) => !/^(sex|year)$/.test(one))?.[1] : terms.get(kind);
    if (rival) throw new InputError('conflict', { wording: 'twoComparisons', text: rival, other: term });
    terms.set(kind, term);

    if (sex) found.sex = sex;
    else if (year) found.year = Number(year);
    else found.source = inTables ?? countrySource(countryCalled(checkedName(term)));
  }
  const { source, sex, year } = found;
  if (year && !source.years.includes(year)) found.source = source.elsewhere?.(String(year)) ?? source;
  if (year) checkYear(found.source, year);
  if (sex) checkSex(found.source, sex);
  return found;
}

type Options = NonNullable<Adjustment['options']>;

/** A menu has about so many years. */
const MOST_YEARS = 20;

/**
 * What the reader may compare with. A country is offered itself, to stay behind when another is chosen.
 * @param given The text of `against`.
 */
export function comparisons(
  source: Comparable<unknown>,
  sex: Sex | undefined,
  words: Words,
  comparison?: Comparison<Comparable<unknown>>,
  given?: unknown,
): Options {
  const { sexes, years, places = [], country } = source;
  const isOffered = (year: number, i: number): boolean =>
    years.length <= MOST_YEARS || year % 10 === 0 || i === 0 || i === years.length - 1;
  const kept = [country, comparison?.source.country].flatMap((one) => one ?? []);
  const options: Options = [
    ...sexes.filter((one) => one !== sex).map((one): Options[0] => [one, words.t(`sex.${one}`)]),
    ...[...new Set(kept)].map((one): Options[0] => [one.key, one.nameIn(words.language)]),
    ...[...places, ...(years[1] ? years.filter(isOffered) : [])].map((one): Options[0] => [`${one}`, `${one}`]),
  ];
  if (typeof given !== 'string' || !given || options.some(([text]) => text === given)) return options;
  const { sex: itsSex, year, source: other } = comparison ?? { source };
  const parts = [other !== source && other.nameIn?.(words), itsSex && words.t(`sex.${itsSex}`), year];
  const label = parts.filter(Boolean).join(', ') || given;
  return [...options.filter(([, name]) => name !== label), [given, label]];
}

/** Between two of a source's years, the earlier holds. */
export const yearAt = ({ years }: Comparable<unknown>, time: number): number =>
  findLast(years, (year) => year <= time) ?? years[0];

/** Without a calendar any year will do, and the author is told that it has no effect. */
export function timelineOf({ years }: Comparable<unknown>, start = 0): { range: SliderRange; start: number } {
  const step = [10, 5].find((gap) => years.every((year) => (year - years[0]) % gap === 0)) ?? 1;
  return { range: [years[0] ?? -1e5, years[years.length - 1] ?? 1e15, step], start };
}
