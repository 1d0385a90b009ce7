// Whole files as tables, wherever their bytes come from.
import { InputError, tooLarge } from '../../input/errors.js';
import { SHEET_START, sheetLine } from '../../input/grid/lines.js';
import { MOST_FILES, MOST_HELD_BYTES } from '../../input/limits.js';
import type { Pace } from '../../runtime/steps.js';
import { type TableText, refuseWebPage } from '../sheets/sheet.js';
import { parsersFor } from '../sheets/text-formats.js';
import { Allowance, type Bytes } from './bytes.js';
import { textsOf } from './file-text.js';
import { faultIn } from './source.js';

export function checkCount(count: number): void {
  if (count > MOST_FILES) throw new InputError('tooManyFiles', { count, most: MOST_FILES });
}

/** Among several files, a name such as "women-2020" may be all that tells one from another. So it heads the text. */
export async function* headed(texts: AsyncIterable<string>, name: string | undefined): AsyncGenerator<string> {
  let isFirst = true;
  for await (const text of texts) {
    if (isFirst) refuseWebPage(text);
    const isNamed = isFirst && name && !/^(data|blob):/.test(name) && !SHEET_START.test(text.trim().split('\n', 1)[0]);
    yield isNamed ? sheetLine(name.replace(/[?#].*/, '').replace(/^.*\/|(\.[a-z]+)+$/gi, '')) + text : text;
    isFirst = false;
  }
}

/** The whole text, with any parser that it needs fetched; or nothing, if it is longer than `most` and can be streamed. */
export async function wholeOf(texts: AsyncIterable<string>, most: number): Promise<string | undefined> {
  let whole = '';
  let canStream: boolean | undefined;
  for await (const text of texts) {
    canStream ??= !parsersFor({ text }).length;
    whole += text;
    if (!canStream && whole.length > MOST_HELD_BYTES) throw tooLarge(MOST_HELD_BYTES);
    if (canStream && whole.length > most) return undefined;
  }
  await Promise.all(parsersFor({ text: whole }).map((parser) => parser.load()));
  return whole;
}

/**
 * An author's tables, with those that are addresses read. The files share one limit.
 * @param ask Asks for a file, and gives the means to wait for its bytes. All are asked for at once, but read in turn,
 *   so that their work does not pile up between two frames.
 */
export async function authorsTables(
  tables: readonly (TableText | string)[],
  ask: (address: string) => (allowance: Allowance) => Promise<Bytes>,
  { language, step }: { language: string; step: Pace },
): Promise<TableText[]> {
  const count = tables.filter((table) => typeof table === 'string').length;
  checkCount(count);
  const [packed, allowance] = [new Allowance(MOST_HELD_BYTES), new Allowance(MOST_HELD_BYTES)];
  const readers = tables.map((table) => {
    if (typeof table !== 'string') return () => table;
    const bytesOf = ask(table);
    return async (): Promise<TableText> => {
      try {
        const texts = textsOf(await bytesOf(packed), { language, allowance, step });
        return { name: table, text: (await wholeOf(headed(texts, count > 1 ? table : undefined), Infinity)) ?? '' };
      } catch (fault) {
        throw faultIn(table, fault);
      }
    };
  });
  const read: TableText[] = [];
  for (const reader of readers) read.push(await reader());
  return read;
}
