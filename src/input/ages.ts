import { InputError } from './errors.js';
import { OLDEST_AGE } from './limits.js';
import { folded } from './text.js';

/** An age group as it was written: 15 has no `to`, 15-19 has 19. */
export interface AgeGroup {
  from: number;
  to?: number;
  open?: boolean;
  /** Written as "under 20", which does not say where it starts. */
  under?: boolean;
}

const FILLER = /\b(years?|yrs?|old|of|age[sd]?|ans?|anos?|de|y(?=\d))\b|^y_?|года?|лет|^от|周?[岁歲]|^'|^=|[[\]()']/g;
const UNDER = /^(<|under|less than|lt|moins|menos|menor(es)?|до|моложе)\s*(\d+)$|^(\d+) ?以下$/;
const OVER =
  /^(?:>=?|≥|ge|over)\s*(\d+)$|^(\d+)\s*(\+|plus|(and|or|&|et|ou|y|o|e|и)? ?(over|above|older|more|up|plus|\+|mas|mais|старше|более)|及?以上)$/;
const RANGE = /^(\d+)\s*(?:-+|~|to|a|ate|до|至|_|\.\.)\s*(\d+)$/;
const DATE = /\d+[-/.]\d+[-/.]\d+|^\d+\/\d+$|^\d{5}$|月|^\d+[-/. ]\p{L}{3,}\.?([-/. ]\d+)?$|^\p{L}{3,}\.?[-/. ]+\d+$/u;

/** Whether a row sums the others. */
export const isTotal = (text: string): boolean =>
  /^(totale?s?|sum|tfr|all( ages)?|both( sexes)?|ensemble|tous|todos|todas|ambos|всего|итого|все|оба|合计|总计)(?!\p{L})/u.test(
    folded(text.slice(0, 50)),
  );

export function parseAge(text: string): AgeGroup | undefined {
  if (/^\d{1,3}([.,]\d+)?$/.test(text)) return { from: Number(text.replace(',', '.')) };
  if (text.length > 50 || !/\p{N}| un /u.test(text.replace(/['’]/, ' '))) return undefined;
  const bare = folded(text)
    .replace(/^([[(]\d+), ?/, '$1-')
    .replace(/d'un\b/, '1')
    .replace(FILLER, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  const [under, over, range] = [UNDER.exec(bare), OVER.exec(bare), RANGE.exec(bare)];
  if (under) return { from: 0, to: Number(under[3] ?? under[4]) - 1, under: true };
  if (over) return { from: Number(over[1] ?? over[2]), open: true };
  if (range) return Number(range[1]) <= Number(range[2]) ? { from: Number(range[1]), to: Number(range[2]) } : undefined;
  // The Human Fertility Database writes "12-" for its youngest mothers.
  return /^\d{1,3}(\.\d+|-)?$/.test(bare) ? { from: parseFloat(bare) } : undefined;
}

export const looksLikeDate = (text: string): boolean => text.length < 40 && DATE.test(folded(text));

export function readAge(text: string): AgeGroup {
  const group = parseAge(text);
  if (!group) throw new InputError(looksLikeDate(text) ? 'ageIsDate' : 'notAge', { text });
  if (Math.max(group.from, group.to ?? 0) > OLDEST_AGE) throw new InputError('tooBig', { text, most: OLDEST_AGE });
  return group;
}
