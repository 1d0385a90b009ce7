import { unmarked } from '../i18n/rich-text.js';
import type { Words } from '../i18n/words.js';
import type { InputError } from '../input/errors.js';

/** An element's `error`. */
export interface Problem {
  code: string;
  message: string;
}

const short = (text: string): string => (text.length > 160 ? `${text.slice(0, 160)}…` : text);

/** Words an error: its place, the text that is at fault, and what would be right. */
export function describe({ code, details, place }: InputError, { t }: Words): Problem {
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
