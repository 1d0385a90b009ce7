// Which of a table's deaths are those of one cause, and which are those of all.
import { InputError } from '../../../input/errors.js';
import { spelling } from '../../../input/text.js';
import { fit } from '../../../tables/choosing/terms.js';
import { listed } from '../../../tables/choosing/where.js';
import { meaningOf } from '../../../tables/labels/meaning.js';
import { isTotal, without } from '../../../tables/labels/words.js';
import { readByAge } from '../../../tables/read-by-age.js';
import type { Label, Series } from '../../../tables/series.js';
import type { TableData } from '../../../tables/table-data.js';

export interface CauseColumns {
  /** The cause's, for every sex, year and place. */
  own: Series[];
  /** The chosen series without those of any single cause, so that none passes for all deaths. */
  rest: Series[];
  /** The names of the other causes. */
  others: string[];
}

/** A heading that says nothing that we know may be a disease's name, whatever its numbers look like. */
const couldBeCause = ({ heading, named }: Series): boolean =>
  !named && !meaningOf(heading).symbol && /^(deaths|mortality|)$/.test(meaningOf(heading).quantity ?? '');

const PLAIN_WORDS = /\b(causes?|number|of|from|no|central|age|specific|annual|observed|registered|\d+)\b|[%‰]/g;

/** What a heading says beside “deaths”, “rate” and a sex. */
const causeIn = ({ heading }: Series): string =>
  without(heading, 'deaths', 'mortality', 'rate', 'per', 'male', 'female', 'both', 'total', 'value')
    .replace(PLAIN_WORDS, '')
    .trim();

const labelsOf = ({ labels }: Series): Label[] =>
  labels.filter(({ role, from }) => (from === 'column' || from === 'block') && (!role || role === 'indicator'));

function fitOf(series: Series, term: string): number {
  const { heading } = series;
  if (spelling(heading) === spelling(term)) return 4;
  if (!couldBeCause(series)) return 0;
  // "Non-cancer" has the word, and is all the others.
  const isOpposite = /\b(non?|not|other|except|excl\w*|without)\b/.test(causeIn(series));
  const texts = isOpposite ? [] : [causeIn(series), heading];
  const own = texts.map((text): Label => ({ name: '', text, from: 'heading' }));
  return Math.max(0, ...[...own, ...labelsOf(series)].map((label) => fit(label, ['', term])));
}

/** Beside causes, a column that says only “Total” or “All causes” has the deaths from all. */
function withTotalAsDeaths(series: Series): Series {
  const isAll =
    couldBeCause(series) && isTotal(series.heading) && !causeIn(series) && !meaningOf(series.heading).quantity;
  return isAll && !series.sex && !series.per
    ? { ...series, quantity: 'deaths', weak: true, runnerUp: undefined, isTied: false, guesses: () => [] }
    : series;
}

export function causeColumns(data: TableData, term: string): CauseColumns {
  // `where` may have chosen the rows of all causes, and so left out those of this one.
  const { series: all } = readByAge(data.sources, { ...data.options, where: [] });
  const best = all.reduce((most, series) => Math.max(most, fitOf(series, term)), 0);
  const own = all.filter((series) => best && fitOf(series, term) === best);
  const column = own.flatMap(labelsOf).find((label) => fit(label, ['', term]))?.name;
  const isInColumn = ({ name, text }: Label): boolean => (!best || name === column) && !isTotal(text);
  const namesOf = (series: Series): string[] =>
    !couldBeCause(series)
      ? []
      : causeIn(series)
        ? [series.heading]
        : labelsOf(series)
            .filter(isInColumn)
            .map(({ text }) => text);
  const names = [...new Set(all.flatMap(namesOf))];
  if (
    !best ||
    new Set(own.flatMap(namesOf).map((name) => without(name, 'male', 'female', 'both').replace(/\d{4}/, ''))).size > 1
  ) {
    const details = { wording: names.length ? 'noSuchCause' : 'noCauses', text: term, choices: listed(names) };
    throw new InputError('noSuchColumn', details, { name: 'without' });
  }

  const isChosen = data.choices.some(({ name, chosen }) => name === column && chosen);
  const isOfOneCause = (series: Series): boolean => namesOf(series).length > 0 && !(isChosen && !causeIn(series));
  const rest = data.series.filter((series) => !own.includes(series) && !isOfOneCause(series));
  const ownNames = own.flatMap(namesOf);
  return {
    own,
    rest: rest.some(({ quantity }) => quantity === 'deaths' || quantity === 'mortality')
      ? rest
      : rest.map(withTotalAsDeaths),
    others: names.filter((name) => !ownNames.includes(name)),
  };
}
