// A slider's ends, in brackets after its value.
import { type Thousands, parseNumber } from '../number.js';
import { type Statement, faultIn } from './statements.js';

interface Ranged {
  /** The formula without them. */
  value: string;
  /** The ends for that value, if any were given. */
  rangeFor?(value: number): [from: number, to: number];
}

const LAST_BRACKET = /^(.*?)( ?[([]) ?([^()[\]]+?) ?[)\]]$/;
const ONLY_NUMBERS = /^([^\p{L}]|\d[eE])*[\d%)]$/u;

/** Two dots are sure. A dash, a comma or "to" may be arithmetic, so the value must then lie between the ends. */
const [SURE, LOOSE] = [/^(.+?) ?\.{2,} ?(.+)$/, /^(.*?[\d%]) ?(?:-|to|, ) ?(.+)$|^([^,]+),([^,]+)$/];

export const isPercent = ({ formula }: Statement): boolean => /^[^(]*%/.test(formula);

export function rangedIn(statement: Statement, thousands: Thousands): Ranged {
  const { formula } = statement;
  const [, before = '', open, inside = ''] = LAST_BRACKET.exec(formula) ?? [];
  const isSure = SURE.test(inside);
  const ends = (isSure ? SURE : LOOSE).exec(inside)?.slice(1).filter(Boolean) ?? [];
  const [low, high] = ends.map((end) => parseNumber(end, thousands));
  const isLoose = ONLY_NUMBERS.test(before) && !Number.isNaN(low + high) && (open !== '(' || low < high);
  if (!isSure && !isLoose) return { value: formula };

  const written = formula.slice(before.length).trim();
  function rangeFor(value: number): [number, number] {
    // In 5% (0..10), the ends are per cent too; and in 5% (0..0.1) they are not.
    const areShares = written.includes('%') || (isPercent(statement) && high > Math.max(1, value));
    const [from, to] = ends.map((end) => parseNumber(areShares && !end.includes('%') ? `${end}%` : end, thousands));
    if (!isSure && !(from <= value && value <= to)) throw faultIn(statement, 'looseRange', written);
    if (!(from < to)) throw faultIn(statement, 'badRange', written);
    return [from, to];
  }
  return { value: before, rangeFor };
}
