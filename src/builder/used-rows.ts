import type { Snapshot } from '../figure/sharing/link-format.js';
import type { Reading } from '../tables/report/reading.js';

interface Outcome {
  results: unknown;
  reading: Reading | null;
}

/**
 * A snapshot whose tables have only the rows that the figure uses; or the same snapshot, if those would read otherwise.
 * @param outcomeOf Tries a snapshot on a figure.
 */
export async function withUsedRows(
  snapshot: Snapshot,
  outcomeOf: (snapshot: Snapshot) => Promise<Outcome>,
): Promise<Snapshot> {
  const { data, source } = snapshot;
  if (!data.length) return snapshot;
  const whole = await outcomeOf(snapshot);
  const texts = whole.reading?.tables.slice(source.length).map(({ text }) => text) ?? [];
  if (texts.length !== data.length || texts.every((text, i) => text === data[i])) return snapshot;
  const shorter = { ...snapshot, data: texts };
  const { results, reading } = await outcomeOf(shorter);
  const unitsIn = (one: Reading | null): unknown =>
    one?.tables.map(({ columns }) =>
      columns
        .filter(({ used }) => used)
        .map(({ unit }) => unit)
        .at(-1),
    );
  return JSON.stringify([results, unitsIn(reading)]) === JSON.stringify([whole.results, unitsIn(whole.reading)])
    ? shorter
    : snapshot;
}
