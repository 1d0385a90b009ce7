// Another place or year of the same tables, to compare with the one that `where` has chosen.
import { InputError } from '../../input/errors.js';
import { readPairs } from '../../input/pairs.js';
import { isYear } from '../labels/years.js';
import { readByAge } from '../read-by-age.js';
import { mergeChoices } from '../report/reading.js';
import type { TableData } from '../table-data.js';
import type { Excerpt } from './long-tables.js';
import { type Choice, fit, withChoice } from './terms.js';

/** Headings and titles say several things, so one of their words will do. */
const isWordy = ({ name }: Choice): boolean => name === 'Column' || name === 'Title';

/** The value of a choice that a text names. */
export const valueFor = (choice: Choice, term: string): string | undefined =>
  choice.values.find((text) =>
    fit({ name: '', text, from: isWordy(choice) ? 'heading' : 'column', role: isYear(text) ? 'year' : undefined }, [
      '',
      term,
    ]),
  );

export const choiceWith = ({ choices }: TableData, term: string): Choice | undefined =>
  choices.find((choice) => valueFor(choice, term));

/** Of a long file, only the rows that `where` asks for have been kept. */
const isSiftedBy = ({ sources }: TableData, { name }: Choice): boolean =>
  sources.some(({ choices }: Excerpt) => choices?.some((one) => one.name === name));

/** The same tables with what a text names in the place of one of their choices. */
export function rechosen(data: TableData, choice: Choice, term: string): TableData {
  const value = valueFor(choice, term) ?? term;
  if (isSiftedBy(data, choice)) throw new InputError('noRows', { wording: 'notKept', text: value });
  const where = isWordy(choice)
    ? [...readPairs(withChoice(data.options.where, choice, '')), ['', term] as const]
    : readPairs(withChoice(data.options.where, choice, value));
  const other = readByAge(data.sources, { ...data.options, where });
  if (other.fault) throw other.fault;
  return other;
}

/** What has been chosen, but for years; and what else could be. */
export function placesIn(data: TableData): { name: string; others: string[] } {
  const places = mergeChoices(data.choices).filter(({ chosen }) => chosen && !isYear(chosen));
  return {
    name: places.map(({ chosen }) => chosen).join(', '),
    others: places.flatMap((one) => (isSiftedBy(data, one) ? [] : one.values.filter((value) => value !== one.chosen))),
  };
}
