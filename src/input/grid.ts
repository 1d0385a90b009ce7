import { InputError } from './errors.js';
import { MOST_TABLE_BYTES } from './limits.js';
import { words } from './list.js';
import { fields, plain } from './text.js';

export interface Row {
  /** The line on which it starts, from 1. */
  line: number;
  cells: string[];
}

/** Text cut into cells, with nothing yet known about what they mean. */
export interface Grid {
  rows: Row[];
  /** A space stands for any run of white space; then no cell can be blank. */
  separator: string;
}

const withoutQuoted = (line: string): string => line.replace(/"[^"]*"/g, '0');

function commonest(counts: number[]): number {
  const sorted = [...counts].sort((a, b) => a - b);
  return sorted[sorted.length >> 1];
}

function separatorOf(lines: string[]): string {
  const filled = lines.map(withoutQuoted).filter((line) => line.trim());
  // Titles and notes are mostly words, and do not get a vote.
  const numeric = filled.filter((line) =>
    /\d[^\p{L}]*[\s,;|][^\p{L}]*\d|^[^\p{L}]*$|[\t;|,]\s*[\d.]+[\s;|,]*$/u.test(line),
  );
  const sample = numeric.length ? numeric : filled;
  const mostly = (test: (line: string) => boolean): boolean => 2 * sample.filter(test).length > sample.length;
  const divides = (mark: string): boolean =>
    mostly((line) => line.includes(mark)) && filled.some((line) => line.trim().includes(mark));
  const spacedNumbers = mostly((line) =>
    /[\d%] +(?!\d{3}(?!\d))[\d.]/.test(line.replace(/\p{L}[^,]*,|^\d+ +\p{L}+ +\d+/gu, '')),
  );
  return [...'\t;|'].find(divides) ?? (divides(',') && !spacedNumbers ? ',' : ' ');
}

/** Joins the lines of a quoted cell that holds line breaks, as a spreadsheet's two-line heading does. */
function records(lines: string[]): { line: number; text: string }[] {
  const isOpen = (text: string): boolean => text.includes('"') && text.split('"').length % 2 === 0;
  const found = [];
  for (let index = 0; index < lines.length; index++) {
    const opens = isOpen(lines[index]) && /(^|[\t;,]) *"[^"]*$/.test(lines[index].replaceAll('""', ''));
    const more = opens ? lines.slice(index + 1, index + 9).findIndex(isOpen) + 1 : 0;
    found.push({ line: index + 1, text: more ? lines.slice(index, index + more + 1).join(' ') : lines[index] });
    index += more;
  }
  return found;
}

/** JSON of the form [{"age": 0, "people": 12}, …]. */
function fromObjects(text: string): Grid {
  try {
    const objects = JSON.parse(text) as object[];
    const names = Object.keys(objects[0]);
    const cells = objects.map((object) => names.map((name) => String(Reflect.get(object, name) ?? '')));
    return { separator: ',', rows: [names, ...cells].map((row, line) => ({ line, cells: row })) };
  } catch {
    throw new InputError('notTable');
  }
}

/**
 * Cuts a table's text at tabs, semicolons, bars, commas or spaces, whichever it uses.
 * This is not d3-dsv, which needs the separator to be known, has no form for spaces and keeps no line numbers.
 */
export function readGrid(text: string): Grid {
  if (text.length > MOST_TABLE_BYTES) throw new InputError('tooLarge');
  if (/^\s*\[\s*\{/.test(text)) return fromObjects(text);
  const lines = records(
    text
      .replace(/^\ufeff/, '')
      .replaceAll('\x1a', '')
      .replaceAll('，', ',')
      .replaceAll('；', ';')
      .split(/\r\r?\n?|\n/),
  );
  const sample = lines.slice(0, 200).map((line) => line.text.slice(0, 1000));
  const separator = separatorOf(sample);
  const spaced = (line: string): string[] =>
    words(line.replace(/(\d) (-|–|to|à|a) (?=\d+ )(?<!\S.*\s\d+ \S+ )/, '$1-'));
  const width = separator === ' ' ? commonest(sample.map((line) => spaced(line).length).filter(Boolean)) : 0;
  const split = (line: string): string[] => {
    if (separator !== ' ') return /["“]/.test(line) ? fields(line, separator) : line.split(separator);
    // Headings of several words are told apart by the wider gaps between them.
    const columns = line.trim().split(/\s\s+/);
    return (columns.length === width ? columns : spaced(line)).map((cell) => cell.replace(/^"(.*)"$/, '$1'));
  };
  const rows = lines.map(({ line, text }) => ({ line, cells: split(text).map((cell) => cell.trim()) }));
  const isRule = ({ cells }: Row): boolean =>
    cells.some(Boolean) && cells.every((cell) => /^(:?[-=+]{2,}:?)?$/.test(plain(cell)));
  return { separator, rows: rows.filter((row) => !isRule(row)) };
}
