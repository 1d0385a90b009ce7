import { unmarked } from '../i18n/rich-text.js';
import type { Words } from '../i18n/words.js';
import { InputError } from '../input/errors.js';
import { capitalised } from '../input/text.js';
import type { AnyDefinition } from './definition.js';
import { attributeFor } from './parameter.js';

/** An element's `error`. */
export interface Problem {
  code: string;
  message: string;
}

const short = (text: string): string => (text.length > 160 ? `${text.slice(0, 160)}…` : text);

/** Words an error: its place, the text that is at fault, and what would be right. */
export function describe({ code, details, place }: InputError, { t }: Pick<Words, 't'>): Problem {
  const { name, row, column } = place;
  const where = [
    name && short(name),
    row && t('row', { row: String(row) }),
    column && t(row || typeof column === 'string' ? 'column' : 'item', { column: short(String(column)) }),
  ].filter(Boolean);
  const quoted = Object.entries(details).map(([key, value]) => [
    key,
    typeof value === 'string' && !['choices', 'where', 'columns'].includes(key) ? short(value) : value,
  ]);
  const message =
    details.message ?? t(String(details.wording ?? code), Object.fromEntries(quoted) as InputError['details']);
  return {
    code,
    message: unmarked(where.length ? t('placed', { place: where.join(', '), message }) : String(message)),
  };
}

/** The same for a reader, who knows the labels of the controls, and neither the attributes nor the author's markup. */
export function describeToReader(
  { code, details, place }: InputError,
  { parameters }: AnyDefinition,
  words: Words,
): string {
  const labelOf = (attribute: string): string => {
    const name = Object.keys(parameters).find((one) => attributeFor(one) === attribute.replace(/ \d+$/, ''));
    if (name) return words.t(parameters[name].label ?? name);
    return /^(<|data-table|(src|where|columns|sexes)$)/.test(attribute) ? '' : attribute;
  };
  const key = String(details.wording ?? code);
  const wording = [`${key}.reader`, `${key}.noOffer`].find(words.has) ?? key;
  const other = labelOf(String(details.other ?? '')) || (details.other ?? '');
  const error = new InputError(code, { ...details, wording, other }, { ...place, name: labelOf(place.name ?? '') });
  const { message } = describe(error, { t: words.forReader });
  // A file's name keeps its case.
  return error.place.name ? message : capitalised(message);
}
