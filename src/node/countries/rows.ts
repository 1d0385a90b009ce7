// One of the UN's files, a row at a time.
import { createReadStream } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { type Readable, pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { fields } from '../../input/text.js';
import type { UnFile } from './un-files.js';

/** Told the share of a file that is done. */
export type Progress = (share: number) => void;

/** A row's cell under a heading. Undefined if the file has no such column. */
export type Row = (heading: string) => string | undefined;

/** No row of the UN's is nearly as long. */
const LONGEST_LINE = 100_000;

async function isGzipped(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).finally(() => file.close());
  return buffer.toString('hex') === '1f8b';
}

/** A file's lines, in batches. Browsers unpack some downloads and keep their names, so the name is not trusted. */
async function* linesOf(path: string, onProgress?: Progress): AsyncGenerator<string[]> {
  const [{ size }, isPacked] = await Promise.all([stat(path), isGzipped(path)]);
  const bytes = createReadStream(path);
  // A fault in the pipeline is thrown by the loop below.
  const stream: Readable = isPacked ? pipeline(bytes, createGunzip({ chunkSize: 1 << 16 }), () => undefined) : bytes;
  let rest = '';
  for await (const text of stream.setEncoding('utf8')) {
    const lines = (rest + text).split(/\r?\n/);
    rest = lines.pop() ?? '';
    if (rest.length > LONGEST_LINE) throw new Error('it is not a table');
    onProgress?.(bytes.bytesRead / size);
    yield lines;
  }
  yield [rest];
}

const cellsOf = (line: string): string[] => (line.includes('"') ? fields(line, ',') : line.split(','));

function columnsOf(line: string, { columns }: UnFile): Map<string, number> {
  const headings = cellsOf(line.replace(/^\ufeff/, ''));
  if (/^\s*</.test(headings[0])) throw new Error('it is a web page, and not the table');
  const missing = columns.filter((name) => !headings.includes(name));
  if (missing.length) throw new Error(`it has no column ${missing.join(', ')}`);
  return new Map(headings.map((heading, at) => [heading, at]));
}

/** Hands over each row of the medium variant, which holds the estimates too. Without `take`, it only checks that the file is whole. */
export async function readRows(
  path: string,
  file: UnFile,
  take?: (row: Row, line: number) => void,
  onProgress?: Progress,
): Promise<void> {
  let columns: Map<string, number> | undefined;
  let cells: string[] = [];
  const row: Row = (heading) => cells[columns?.get(heading) ?? -1];
  let number = 0;
  for await (const lines of linesOf(path, onProgress)) {
    for (const line of lines) {
      if (!number++) columns = columnsOf(line, file);
      // Most rows of the largest file are of other variants, and need not be cut up to tell.
      else if (take && line.includes('Medium')) {
        cells = cellsOf(line);
        try {
          if (cells.length !== columns?.size) throw new Error(`it has ${cells.length} cells, and not ${columns?.size}`);
          if (row('Variant') === 'Medium') take(row, number);
        } catch (fault) {
          throw new Error(`line ${number}: ${(fault as Error).message}`, { cause: fault });
        }
      }
    }
  }
}
