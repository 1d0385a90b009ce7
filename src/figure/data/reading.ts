import { unmarked } from '../../i18n/rich-text.js';
import type { Words } from '../../i18n/words.js';
import { memoEach } from '../../runtime/memo.js';
import type { ColumnReading, ReadColumn } from '../../tables/report/reading-types.js';
import { type Reading, choicesIn, tablesIn } from '../../tables/report/reading.js';
import type { Figure } from '../figure.js';
import { remarksOf } from '../notes.js';

const tablesOf = memoEach(tablesIn);

/** The two weightiest clues, as sentences. */
function withReason({ evidence, ...column }: ReadColumn, { t }: Words): ColumnReading {
  const clues = evidence?.map(({ clue, witness = '' }) => unmarked(t(`clue.${clue}`, { text: witness })));
  return { ...column, reason: clues?.length === 0 ? t('clue.none') : [...new Set(clues)].slice(0, 2).join(' ') };
}

/** How a figure's tables were read. Null without a table by age. */
export function readingOf(figure: Figure): Reading | null {
  const { data } = figure;
  if (!data) return null;
  return {
    tables: tablesOf(data).map((table) => ({
      ...table,
      columns: table.columns.map((column) => withReason(column, figure.words)),
    })),
    choices: choicesIn(data),
    notes: remarksOf(figure, undefined, 'standIn').map(unmarked),
    warnings: remarksOf(figure, 'warning').map(unmarked),
  };
}
