// What a reader has done on a page, kept in their own browser. Every version must stay readable. Version 1 is JSON, as in
// {"version":1,"work":{"1x9k2ab":"75"}}: for the key of each exercise, the answer that was typed, or nothing for a tick.
import { store, stored } from '../../../page/storage.js';
import { memo } from '../../../runtime/memo.js';

const VERSION = 1;

type Work = Record<string, string | undefined>;

const nameOfPage = (): string => `progress ${location.pathname}`;

/** Undefined for what a later version has stored, which is left as it is. */
function workIn(name: string): Work | undefined {
  try {
    const { version, work } = JSON.parse(stored(name) ?? '');
    return version > VERSION ? undefined : { ...work };
  } catch {
    return {};
  }
}

/** As it was when the reader came to this page, so that an exercise which a script makes anew starts afresh. */
export const workOnArrival: () => Work | undefined = memo(
  () => workIn(nameOfPage()),
  () => [nameOfPage()],
);

export const workNow = (): Work | undefined => workIn(nameOfPage());

/** With no text, the exercise is taken out. */
export function keepWork(key: string, text?: string): void {
  const before = workNow();
  if (!before) return;
  const work = { ...before, [key]: text };
  const isEmpty = Object.values(work).every((one) => one === undefined);
  store(nameOfPage(), isEmpty ? undefined : JSON.stringify({ version: VERSION, work }));
}
