import type { Words } from '../i18n/words.js';
import type { Cell, Column, DataTable } from './types.js';

export interface FilledColumn<T extends Cell = Cell> extends Column {
  values: readonly T[];
}

/** A column that is not drawn, and so is not worked out until it is read. */
export interface DeferredColumn extends Column {
  at(row: number): Cell;
}

export function tableOf(filled: FilledColumn[], deferred: DeferredColumn[] = []): DataTable {
  return {
    columns: [...filled, ...deferred],
    length: filled[0].values.length,
    row: (index) => [...filled.map(({ values }) => values[index]), ...deferred.map(({ at }) => at(index))],
  };
}

export const cellText = (cell: Cell, { unit }: Column, words: Words): string =>
  typeof cell === 'string' ? cell : words.number(cell, unit);
