import { groupBy } from '../../runtime/arrays.js';
import type { Steps } from '../../runtime/steps.js';
import type { RowLabel } from './row-labels.js';

/** The indices of rows that differ only in age. */
export type Bundle = number[];

const split = (bundles: Bundle[], { texts }: RowLabel): Bundle[] =>
  bundles.flatMap((bundle) => [...groupBy(bundle, (row) => texts[row]).values()]);

/**
 * Divides rows so that no age comes twice among any. Years, sexes, places and the like always divide them. Other
 * labels do only if they must, since flags, notes and codes for the ages differ from row to row too.
 *
 * @param ages Each row's age group as a key, or nothing for a total.
 */
export function* bundlesOf(ages: readonly string[], rowLabels: readonly RowLabel[]): Steps<Bundle[]> {
  const repeatsIn = (bundles: Bundle[]): number =>
    bundles.reduce((count, bundle) => {
      const aged = bundle.map((row) => ages[row]).filter(Boolean);
      return count + aged.length - new Set(aged).size;
    }, 0);
  const alwaysDivides = ({ role, isMixed }: RowLabel): boolean =>
    role ? role !== 'age' && role !== 'unit' : !!isMixed;
  const varying = rowLabels.filter(({ values }) => values.length > 1);
  let bundles = [[...ages.keys()]];
  for (const rowLabel of varying.filter(alwaysDivides)) {
    bundles = split(bundles, rowLabel);
    yield;
  }

  // A label that no two rows share is a row's number.
  const isOneAge = new Set(ages).size === 1;
  const candidates = varying.filter(
    (rowLabel) => !alwaysDivides(rowLabel) && (isOneAge || 2 * rowLabel.values.length <= ages.length),
  );
  for (let repeats = repeatsIn(bundles); repeats > 0 && candidates.length;) {
    const trials: { parts: Bundle[]; repeats: number }[] = [];
    for (const rowLabel of candidates) {
      yield;
      const parts = split(bundles, rowLabel);
      trials.push({ parts, repeats: repeatsIn(parts) });
    }
    // Each repeat that is undone should cost a small part of a bundle, not a bundle of its own.
    const worth = ({ parts, repeats: left }: (typeof trials)[0]): number =>
      (repeats - left) / (parts.length - bundles.length || Infinity);
    const best = trials.reduce((one, other) => (worth(other) > worth(one) ? other : one));
    if (!worth(best)) break;
    bundles = best.parts;
    repeats = best.repeats;
  }
  return bundles;
}
