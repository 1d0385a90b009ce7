import type { Row } from '../../input/grid/delimited.js';
import { findLastIndex } from '../../runtime/arrays.js';
import { ageIn, isAge, isSpan } from '../labels/ages.js';
import { isTotal, says } from '../labels/words.js';
import { holdsNumber } from './cells.js';

/** The age that a row has and nothing else, as the caption of a block does. */
function captionIn({ cells }: Row): string | undefined {
  const at = cells.findIndex(Boolean);
  return at === findLastIndex(cells, Boolean) && isAge(cells[at] ?? '') ? cells[at] : undefined;
}

/** Where each age captions a block of rows, the same rows with their age in a first column. Otherwise the rows as they are. */
export function withAgesFromBlocks(rows: Row[]): Row[] {
  const top = rows.slice(0, 1000);
  const captions = top.flatMap((row, i) => {
    const [caption, next] = [captionIn(row), top[i + 1]];
    return caption && next && !captionIn(next) && !ageIn(next.cells[row.cells.indexOf(caption)] ?? '') ? caption : [];
  });
  const starts = captions.map((caption) => ageIn(caption)?.from);
  // Footnotes are numbered too, but from 1.
  if (new Set(starts).size < 3 || !(starts.includes(0) || captions.some((caption) => isSpan(ageIn(caption)))))
    return rows;

  let age = '';
  return rows.flatMap((row, i) => {
    const isLone = row.cells.filter(Boolean).length === 1;
    // "All ages" and "Unknown" caption blocks too.
    const isOwn =
      !!captionIn(row) ||
      (isLone &&
        !!rows[i + 1]?.cells.some(holdsNumber) &&
        rows[i + 1].cells.filter(Boolean).length > 1 &&
        (isTotal(row.cells.join(' ')) || says(row.cells.join(' '), 'unknown')));
    if (isOwn) age = row.cells.find(Boolean) ?? '';
    return isOwn ? [] : { line: row.line, cells: isLone ? [...row.cells, ''] : [age, ...row.cells] };
  });
}
