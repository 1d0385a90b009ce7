import { unmarked } from '../i18n/rich-text.js';
import { type Reading, choicesIn, tablesIn } from '../input/reading.js';
import { memoEach } from '../numerics/memo.js';
import type { Figure } from './figure.js';
import { remarksOf } from './notes.js';

const tablesOf = memoEach(tablesIn);

/** How a figure's tables were read. Null without a table by age. */
export function readingOf(figure: Figure): Reading | null {
  const { data } = figure;
  if (!data) return null;
  return {
    tables: tablesOf(data),
    choices: choicesIn(data),
    notes: remarksOf(figure, undefined, 'standIn').map(unmarked),
    warnings: remarksOf(figure, 'warning').map(unmarked),
  };
}
