// Office Open XML workbooks (ECMA-376, part 1, section 18). Only the cells' values are read, and no formula is run.
// Spreadsheet libraries hold a whole sheet in memory, and are several times the size of this kit.
import { InputError } from '../../input/errors.js';
import { sheetLine } from '../../input/grid/lines.js';
import { type Cells, WorkbookRows, percentage } from './workbook-rows.js';
import { type Archive, attributeIn, elementsIn, textIn, wholeElements } from './xml.js';

type Format = 'date' | 'percent' | undefined;

interface Shared {
  strings: string[];
  formats: Format[];
  /** The day that serial number 0 stands for. */
  epoch: number;
}

const DAY = 86_400_000;

async function whole(pieces: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const piece of pieces) text += piece;
  return text;
}

function formatsIn(styles: string): Format[] {
  const codes = new Map(
    elementsIn(styles, 'numFmt').map(({ tag }) => [attributeIn(tag, 'numFmtId'), attributeIn(tag, 'formatCode')]),
  );
  return elementsIn(elementsIn(styles, 'cellXfs')[0]?.inside ?? '', 'xf').map(({ tag }) => {
    const id = attributeIn(tag, 'numFmtId');
    const code = codes.get(id)?.replace(/"[^"]*"|\[[^\]]*\]|[\\_].|general/gi, '');
    // Formats with no code are built in.
    if (code === undefined ? /^(9|10)$/.test(id) : code.includes('%')) return 'percent';
    return (code === undefined ? /^(1[4-7]|22|2[7-9]|3[016]|5[0-8])$/.test(id) : /[dy]|mmm/i.test(code))
      ? 'date'
      : undefined;
  });
}

function valueOf(tag: string, inside: string, { strings, formats, epoch }: Shared): string | number {
  const type = attributeIn(tag, 't') || 'n';
  if (type === 'inlineStr') return textIn(inside);
  const text = textIn(inside, 'v');
  if (type === 's' && text && !(Number(text) in strings)) throw new InputError('workbook');
  if (type === 's') return text && strings[Number(text)];
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  const number = Number(text);
  if (type !== 'n' || !text || !Number.isFinite(number)) return text;
  const format = formats[Number(attributeIn(tag, 's'))];
  if (format === 'date' && Math.abs(number) < 3e6) return new Date(epoch + number * DAY).toISOString().slice(0, 10);
  return format === 'percent' ? percentage(number) : number;
}

/** The column and row of a reference such as "AB12", from 0. */
function positionOf(reference: string): [column: number, row: number] {
  const [, letters = '', digits] = /^([A-Z]{0,3})(\d*)/.exec(reference) ?? [];
  return [[...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0) - 1, Number(digits) - 1];
}

function cellsIn(row: string, shared: Shared): Cells {
  const cells: Cells = new Map();
  let column = -1;
  for (const { tag, inside } of elementsIn(row, 'c')) {
    const reference = attributeIn(tag, 'r');
    column = reference ? Math.max(positionOf(reference)[0], 0) : column + 1;
    if (inside) cells.set(column, valueOf(tag, inside, shared));
  }
  return cells;
}

/** A cell that is merged with those below it speaks for each of their rows. Across, headings span blanks anyway. */
function fillMerged(rows: (Cells | undefined)[], xml: string): void {
  for (const { tag } of elementsIn(xml, 'mergeCell')) {
    const [[column, top], [, bottom] = [0, 0]] = attributeIn(tag, 'ref').split(':').map(positionOf);
    const label = rows[top]?.get(column);
    if (label !== undefined)
      for (const cells of rows.slice(top + 1, bottom + 1)) if (cells?.size) cells.set(column, label);
  }
}

async function* sheetLines(pieces: AsyncIterable<string>, shared: Shared): AsyncGenerator<string> {
  const rows = new WorkbookRows();
  for await (const xml of wholeElements(pieces, 'row')) {
    for (const { tag, inside } of elementsIn(xml, 'row'))
      rows.add(cellsIn(inside, shared), Number(attributeIn(tag, 'r')) - 1);
    // Merged cells are listed after the rows. In a sheet too long to hold, labels are filled down anyway.
    if (!rows.written) fillMerged(rows.held, xml);
    yield* rows.lines();
  }
  yield* rows.lines(true);
}

/** Gives the paths to which a file of the archive links. A link is found by the end of its type, or by its id. */
async function linksOf(archive: Archive, path: string): Promise<(typeOrId: string) => string> {
  const links = elementsIn(await whole(archive.text(path.replace(/[^/]*$/, '_rels/$&.rels'))), 'Relationship');
  return (wanted) => {
    const link = links.find(
      ({ tag }) => attributeIn(tag, 'Id') === wanted || attributeIn(tag, 'Type').endsWith(`/${wanted}`),
    );
    const target = attributeIn(link?.tag ?? '', 'Target');
    return !target || /^[/\\]/.test(target) ? target : path.replace(/[^/]*$/, () => target);
  };
}

/** Every sheet that is not hidden, as lines of text. */
export async function* xlsxLines(archive: Archive): AsyncGenerator<string> {
  const path = (await linksOf(archive, ''))('officeDocument') || 'xl/workbook.xml';
  const [book, linked] = [await whole(archive.text(path)), await linksOf(archive, path)];
  const sheets = elementsIn(book, 'sheet').filter(({ tag }) => !/hidden/i.test(attributeIn(tag, 'state')));
  if (!sheets.length) throw new InputError('workbook');

  const strings: string[] = [];
  for await (const xml of wholeElements(archive.text(linked('sharedStrings')), 'si'))
    for (const { inside } of elementsIn(xml, 'si')) strings.push(textIn(inside));
  const formats = formatsIn(await whole(archive.text(linked('styles'))));
  const epoch = /date1904=["'](1|true)/.test(book) ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

  for (const { tag } of sheets) {
    yield sheetLine(attributeIn(tag, 'name'));
    yield* sheetLines(archive.text(linked(attributeIn(tag, 'id'))), { strings, formats, epoch });
  }
}
