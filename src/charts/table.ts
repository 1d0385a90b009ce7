import type { Cell, Column, DataTable } from './types.js';

export interface FilledColumn<T extends Cell = Cell> extends Column {
  values: readonly T[];
}

export function tableOf(columns: FilledColumn[]): DataTable {
  return { columns, length: columns[0].values.length, row: (index) => columns.map(({ values }) => values[index]) };
}
