import type { Result, Scene, View } from '../../figure/definition.js';
import type { common } from '../../i18n/messages/common.js';
import type { reading } from '../../i18n/messages/reading.js';
import type { tables } from '../../i18n/messages/tables.js';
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

/** Makes results that are worked out from a solution, at the moment shown. */
export function resultsOf<S>(): <T>(of: (solution: S, time: number) => T, unit?: Result['unit']) => Result<S, T> {
  return (of, unit) => ({ of, unit });
}

/** Makes results that are simply fields of one part of a solution. */
export function fieldsOf<S, Part>(
  part: (solution: S) => Part,
): <Name extends keyof Part>(name: Name, unit?: Result['unit']) => Result<S, Part[Name]> {
  return (name, unit) => ({ of: (solution) => part(solution)[name], unit });
}

type KeyOf<Messages> = (keyof Messages | keyof typeof common | keyof typeof tables | keyof typeof reading) & string;

/** A scene whose message keys are checked against an element's own tables. */
export type SceneOf<S, Messages> = Scene<S, KeyOf<Messages>>;

export type ViewOf<S, Messages> = View<S, KeyOf<Messages>>;

/** Whether a list that was given has had to give way to one of another length. */
export const isRefitted = (given: unknown, used: readonly unknown[]): boolean =>
  Array.isArray(given) && given.length !== used.length;
