import { ROWS_IN_STEP, type Steps, WIDE_ROWS_IN_STEP, finish } from '../../runtime/steps.js';
import { words } from '../list.js';
import { isNumber } from '../number.js';
import { fields } from '../text.js';
import { isColonRow } from './lines.js';

export interface Row {
  /** The line on which it starts, from 1. */
  line: number;
  cells: string[];
}

/** Text cut into cells, with nothing yet known about what they mean. Empty rows and rules are left out. */
export interface Grid {
  rows: Row[];
  /** A space stands for any run of white space; then no cell can be blank. */
  separator: string;
}

/** A line of more characters than this is a wide row. */
const WIDE = 500;

export const median = (values: number[]): number => [...values].sort((a, b) => a - b)[values.length >> 1];

/** Whether a test holds for most of a table. Numbers have the votes, and those among words count for little. */
function holdsForMost(lines: string[], test: (line: string) => boolean): boolean {
  const votes = (line: string): number => {
    const [numbers, words] = [/\d[\d.]*/g, /\p{L}+/gu].map((token) => line.match(token)?.length ?? 0);
    return (numbers ** 2 + 0.1) / (numbers + words + 1);
  };
  return lines.reduce((lead, line) => lead + (test(line) ? votes(line) : -votes(line)), 0) > 0;
}

/** Digits on both sides of a space, as in "0.3 0.5" or "1 250", but not in a date and time. */
const hasSpacedDigits = (text: string): boolean => /[\d%] +[\d.]+(?![\d:])/.test(text);

const holdsTwoNumbers = (cell: string): boolean => hasSpacedDigits(cell) && !isNumber(cell);

function separatorOf(sample: string[]): string {
  const lines = sample.map((line) => line.replace(/"[^"]*"/g, '0').replace(/([,;])\t/g, '$1'));
  // Round values that spaces divide, a mark at the ends of lines is indentation or a border.
  const isInside = (mark: string): boolean => lines.some((line) => line.trim().slice(1, -1).includes(mark));
  const divides = (mark: string): boolean =>
    holdsForMost(lines, (line) => line.includes(mark)) && (isInside(mark) || !isInside(' '));
  if (holdsForMost(lines, isColonRow) && lines.every((line) => line.split(':').length < 3)) return ':';
  const mark = [...'\t;|,'].find(divides) ?? ' ';
  if (mark !== ',') return mark;

  // In "0,3 0,5" the commas are inside the numbers. "5 118,500" reads both ways, and the headings decide.
  const hasCommaHeadings = lines.some((line) => (line.includes(',') && !/\d/.test(line)) || /\p{L},\S|,,/u.test(line));
  const isSpaced = (line: string): boolean =>
    line
      .split(',')
      .some((cell) => (hasCommaHeadings ? holdsTwoNumbers(cell) && !/\p{L}/u.test(cell) : hasSpacedDigits(cell)));
  return holdsForMost(lines, isSpaced) ? ' ' : ',';
}

/** Cuts at spaces; or, where cells hold several words, at the wider gaps that line the columns up. */
function spaceCutter(sample: string[]): (line: string) => string[] {
  const atGaps = (line: string): string[] => line.trim().split(/\s\s+/);
  const isAligned = holdsForMost(sample, (line) => atGaps(line).length > 1 && !atGaps(line).some(holdsTwoNumbers));
  const dataLines = sample.filter((line) => /\d/.test(line));
  const width = median(dataLines.map((line) => (isAligned ? atGaps : words)(line).length));
  return (line) => {
    const columns = atGaps(line);
    return (columns.length === width ? columns : words(line)).map((cell) => cell.replace(/^"([^"]*)"$/, '$1'));
  };
}

function cutterFor(separator: string, sample: string[]): (line: string) => string[] {
  if (separator === ' ') return spaceCutter(sample);
  // Markdown has bars at both ends, and stars round bold text.
  if (separator === '|' && sample.every((line) => !line.includes('|') || /^\s*\|/.test(line) || !line.includes('||')))
    return (line) => fields(line.trim().replace(/^\||\|$|\*\*|`/g, ''), '|');
  return (line) => (/["“]/.test(line) ? fields(line, separator) : line.split(separator));
}

/** How many of the next lines belong to a quoted cell that this one opens, as a spreadsheet's two-line heading does. */
function continuations(lines: string[], index: number): number {
  const hasOddQuotes = (line: string): boolean => line.includes('"') && line.split('"').length % 2 === 0;
  const opens = hasOddQuotes(lines[index]) && /(^|[\t;,]) *"[^"]*$/.test(lines[index].replaceAll('""', ''));
  return opens ? lines.slice(index + 1, index + 9).findIndex(hasOddQuotes) + 1 : 0;
}

/** Empty rows and ruled lines hold nothing but separators and dashes. Lone dashes can be a matrix's zeros. */
const hasContent = (line: string): boolean => /[^\s,;|:=+"_─-╿-]/.test(line) || /(^|[\t;,])-[\t;,]/.test(line);

export const linesOf = (text: string): string[] => text.split(/\r\r?\n|\r|\n/);

/** Without byte-order marks and control characters, and with plain separators in place of full-width ones. */
const cleaned = (text: string): string =>
  /[^\t\n\r -~]/.test(text)
    ? text.replace(/[，；]/g, (wide) => wide.normalize('NFKC')).replace(/\ufeff|(?![\t\n\r])\p{Cc}/gu, '')
    : text;

/** How a text is cut into cells. */
export interface Dialect {
  separator: string;
  cut(line: string): string[];
  /** Its first cell holds several. */
  isPacked?: boolean;
}

/** A first heading such as "unit,sex,age\time" packs several columns into one, and names what runs across. */
function unpacking({ separator, cut }: Dialect): Dialect {
  return {
    separator,
    isPacked: true,
    cut(line) {
      const [packed, ...rest] = cut(line);
      return [...packed.replace(/\\.*/, '').split(','), ...rest];
    },
  };
}

/** The dialect of a text that starts with these lines. */
export function dialectOf(lines: string[]): Dialect {
  const sample = lines
    .slice(0, 2000)
    .filter(hasContent)
    .slice(0, 200)
    .map((line) => (line.length > 1000 ? line.slice(0, 1000).replace(/[^\t,;|]{0,30}$/, '') : line));
  const isPacked = /^(\w+,)+\w+\\\w+ *\t/.test(sample[0] ?? '');
  const separator = isPacked ? '\t' : separatorOf(sample);
  const cutter = cutterFor(separator, sample);
  const dialect = { separator, cut: (line: string) => cutter(line).map((cell) => cell.trim()) };
  return isPacked ? unpacking(dialect) : dialect;
}

/**
 * Cuts a table's text at tabs, semicolons, bars, commas or spaces, whichever it uses.
 * This is not d3-dsv, which needs the separator to be known, has no form for spaces and keeps no line numbers.
 */
export function* cutGrid(text: string): Steps<Grid> {
  const lines = linesOf(cleaned(text));
  const { separator, cut } = dialectOf(lines);
  const rows: Row[] = [];
  for (let index = 0; index < lines.length; index++) {
    if (index % (lines[index].length > WIDE ? WIDE_ROWS_IN_STEP : ROWS_IN_STEP) === 0) yield;
    if (!hasContent(lines[index])) continue;
    const more = continuations(lines, index);
    rows.push({ line: index + 1, cells: cut(more ? lines.slice(index, index + more + 1).join(' ') : lines[index]) });
    index += more;
  }
  return { separator, rows };
}

/** @tested */
export const readGrid = (text: string): Grid => finish(cutGrid(text));
