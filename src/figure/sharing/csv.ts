import type { Cell, DataTable } from '../../charts/types.js';
import { withoutIsolates } from '../../i18n/direction.js';
import { unmarked } from '../../i18n/rich-text.js';
import { asField } from '../../input/text.js';
import { tabulate } from '../../numerics/vectors.js';

function field(cell: Cell): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  // A spreadsheet would run text that starts like a formula.
  return asField(withoutIsolates(unmarked(cell)).replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'"));
}

/** RFC 4180, with numbers in full and rates as fractions. Each of the `notes` is a row at the end. */
export function csvOf(table: DataTable, notes: string[] = []): string {
  const rows = [
    table.columns.map(({ label }) => label),
    ...tabulate(table.length, (index) => table.row(index)),
    ...notes.map((note) => [`# ${note}`, ...table.columns.slice(1).map(() => '')]),
  ];
  return rows.map((cells) => `${cells.map(field).join(',')}\r\n`).join('');
}
