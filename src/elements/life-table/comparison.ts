// What `against` asks for.
import type { Given } from '../../figure/definition.js';
import { InputError } from '../../input/errors.js';
import { parseNumber } from '../../input/number.js';
import { readPairs } from '../../input/pairs.js';
import { sexCalled } from '../../input/sex-words.js';
import { LIFE_EXPECTANCY } from '../shared/people/humans.js';
import { countrySource } from './built-in.js';
import type { Sex, Source } from './source.js';

/** Where the second table comes from. What it leaves unsaid is as for the first. */
export interface Comparison {
  source: Source;
  sex?: Sex;
  year?: number;
}

export function checkSex({ sexes }: Source, sex: Sex): void {
  if (sexes.includes(sex)) return;
  const wording = sexes.length ? 'noSuchSex' : 'noSexes';
  throw new InputError('noRows', { wording, text: sex, choices: sexes.join(', ') });
}

function checkYear({ years }: Source, year: number): void {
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
export function comparisonIn(text: string, own: Source, { countryCalled }: Given): Comparison {
  const found: Comparison = { source: own };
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
