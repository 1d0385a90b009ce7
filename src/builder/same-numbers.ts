// "2,000" is two thousand in English and two in French. When the author picks another language, what they have typed
// must keep its meaning.
import { parseNumber, writeNumber } from '../input/number.js';

const EITHER_WAY = '[1-9]\\d{0,2}[.,]\\d{3}';

const IN_TEXT = new RegExp(`(^|[^\\d.,]|\\.\\.)(${EITHER_WAY})(?![.,]?\\d)`, 'g');

/** A whole cell. Between commas, only one with a point can be meant. */
const IN_TABLE = [
  new RegExp(`(^|["\\t; |])(-?${EITHER_WAY})(?=$|["\\t; |\\r])`, 'gm'),
  /(^|,)(-?[1-9]\d{0,2}\.\d{3})(?=$|[,\r])/gm,
];

const rewritten = (text: string, pattern: RegExp, thousands: string): string =>
  text.replace(pattern, (_, before: string, number: string) => before + writeNumber(parseNumber(number, thousands)));

/** A text whose numbers read in every language as they did with this mark between thousands. */
export const neutralNumbers = (text: string, thousands: string): string => rewritten(text, IN_TEXT, thousands);

/** The same for a table. It is a guess at what the cells are, so check the outcome. */
export const neutralTable = (text: string, thousands: string): string =>
  IN_TABLE.reduce((table, pattern) => rewritten(table, pattern, thousands), text);
