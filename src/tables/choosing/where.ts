import { InputError } from '../../input/errors.js';
import type { Pairs } from '../../input/pairs.js';
import { spelling } from '../../input/text.js';
import { type Label, type Series, labelOf } from '../series.js';
import { type Choice, type Term, fit, isCalled } from './terms.js';

const SHOWN = 9;

export const valuesOf = (series: readonly Series[], name: string): string[] =>
  [...new Set(series.map((one) => labelOf(one, name)))].filter(Boolean);

/** Some choices for a message, the ones that begin like a text first. */
export function listed(values: readonly string[], like = ''): string {
  const isLike = (value: string): boolean => !!like && value.toLowerCase().includes(like.toLowerCase().slice(0, 3));
  const shown = [...values.filter(isLike), ...values.filter((value) => !isLike(value))].slice(0, SHOWN);
  return (
    shown.map((value) => (value.length > 60 ? `${value.slice(0, 60)}…` : value)).join(', ') +
    (values.length > SHOWN ? '…' : '')
  );
}

/** Of several labels that tell series apart, the easiest to choose from: in words, and with the most values. */
export function clearest<T extends { role?: Label['role']; values: string[] }>(candidates: T[]): T | undefined {
  const clarity = ({ role, values }: T): number =>
    4 * Number(values.some((text) => /\p{Ll}|\p{Lo}/u.test(text))) +
    2 * Number(role === 'place') +
    1 -
    1 / values.length +
    Math.min(values[0]?.length ?? 0, 20) / 1e6;
  return [...candidates].sort((a, b) => clarity(b) - clarity(a))[0];
}

function noMatch(series: Series[], term: Term): InputError {
  const [name, text] = term;
  const labels = [
    ...new Map(series.flatMap((one) => one.labels.map((label) => [label.name, label] as const))).values(),
  ];
  const candidates = labels
    .filter((label) =>
      name ? isCalled(label, term) : label.from !== 'table' && (label.role === 'year') === /^\d{4}/.test(text),
    )
    .map((label) => ({ ...label, values: valuesOf(series, label.name) }))
    .filter(({ values }) => values.length);
  const label = clearest(candidates);
  if (label)
    return new InputError(
      'noRows',
      { column: label.name, text, choices: listed(label.values, text) },
      { name: 'where' },
    );
  const choices = [
    ...labels.filter(({ from }) => from === 'column').map((one) => one.name),
    ...new Set(series.map(({ heading }) => heading)),
  ];
  return new InputError('noSuchColumn', { text: name || text, choices: listed(choices) }, { name: 'where' });
}

/** A term that no label answers may be a column's whole heading. */
function byHeading(series: Series[], term: Term): Series[] {
  const named = series.filter(({ heading }) => !term[0] && spelling(heading) === spelling(term[1]));
  if (!named.length) throw noMatch(series, term);
  return series.filter((one) => named.includes(one) || !named.some(({ quantity }) => quantity === one.quantity));
}

function applyTerm(series: Series[], term: Term, choices: Choice[]): Series[] {
  const fits = new Map<string, Map<string, number>>();
  const fitOf = (label: Label): number => {
    const known = fits.get(label.name) ?? new Map<string, number>();
    if (!known.has(label.text)) fits.set(label.name, known.set(label.text, fit(label, term)));
    return known.get(label.text) ?? 0;
  };
  const answers = new Map(
    series.map((one) => [one, one.labels.reduce((most, label) => (fitOf(label) > fitOf(most) ? label : most))]),
  );
  // Each table has its own best match: "2020" in one may be "2020-2025" in another.
  const best = new Map<string, number>();
  for (const [{ name }, answer] of answers) best.set(name, Math.max(best.get(name) ?? 1, fitOf(answer)));
  for (const [one, answer] of answers) if (fitOf(answer) !== best.get(one.name)) answers.delete(one);
  const hitIn = (one: Series): Label | undefined => answers.get(one);
  const hits = [...answers.keys()];
  const [label] = hits.slice(0, 1).map(hitIn);
  if (!label) return byHeading(series, term);
  choices.push({ name: label.name, values: valuesOf(series, label.name), chosen: label.text });

  // A sheet or a heading that was not asked for is dropped only if it holds the same things as one that was.
  const kinds = new Set(hits.map(({ quantity }) => quantity));
  const tables = new Set(hits.map(({ name }) => name));
  const partOf = (one: Series): string => `${one.name}\n${labelOf(one, label.name) || one.quantity}`;
  const rivals = new Set(
    series
      .filter(
        (one) =>
          !hitIn(one) &&
          kinds.has(one.quantity) &&
          (tables.has(one.name) || label.from === 'sheet' || label.from === 'table'),
      )
      .map(partOf),
  );
  const isKept = (one: Series): boolean => {
    if (hitIn(one)) return true;
    const own = one.labels.find(({ name, role }) => name === label.name || (role && role === label.role));
    if (own?.from === 'column' || own?.role === 'year') return false;
    return !rivals.has(partOf(one));
  };
  const kept = series.filter(isKept);
  const left = new Set(kept.map(({ name }) => name));
  const emptied = series.find(({ name }) => !left.has(name));
  if (emptied && label.from !== 'sheet' && label.from !== 'table')
    throw noMatch(
      series.filter(({ name }) => name === emptied.name),
      [label.role ?? label.name, term[1]],
    );
  return kept;
}

/** The series that answer every term. `choices` gains what each term chose from. */
export function seriesWhere(all: Series[], where: Pairs, choices: Choice[]): Series[] {
  return where.reduce((series, term) => applyTerm(series, term, choices), all);
}
