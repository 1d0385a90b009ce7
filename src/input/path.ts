import type { Path } from '../models/projection/paths.js';
import { InputError } from './errors.js';
import { type Thousands, readNumber, thousandsAmong, writeNumber } from './number.js';
import { readPairs } from './pairs.js';

export const isPathText = (text: string): boolean => /[:：=]/.test(text);

/** A number, or points in time such as "1950: 6.5; 2050: 2". */
export function readPath(text: string, thousands: Thousands): Path | number {
  if (!isPathText(text)) return readNumber(text, thousands);
  const pairs = readPairs(text.replace(/([\d%]),? +(?=\d{4} ?:)/g, '$1;'), '1950: 6.5; 2050: 2');
  const mark = thousandsAmong(pairs.flat(), thousands);
  const points = pairs.map(([year, value]) => [readNumber(year, mark), readNumber(value, mark)] as const);
  points.sort(([a], [b]) => a - b);
  const repeated = points.find(([year], index) => year === points[index - 1]?.[0]);
  if (repeated) throw new InputError('repeatedYear', { text: String(repeated[0]) });
  return points;
}

export function writePath(path: Path | number): string {
  return typeof path === 'number'
    ? writeNumber(path)
    : path.map((point) => point.map(writeNumber).join(': ')).join('; ');
}
