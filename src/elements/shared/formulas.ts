import { marked } from '../../i18n/rich-text.js';
import type { Words } from '../../i18n/words.js';

/** A tag for formulas: *b* is a symbol, ~cr~ a subscript, and numbers are written in the reader's language. */
export function formulasIn({
  number,
}: Words): (parts: TemplateStringsArray, ...values: (number | string | null)[]) => string {
  const written = (value: number | string | null = ''): string =>
    typeof value === 'string' ? value : number(value && Number(value.toPrecision(4)), 'factor');
  return (parts, ...values) => marked(parts.map((part, i) => part + written(values[i])).join(''));
}
