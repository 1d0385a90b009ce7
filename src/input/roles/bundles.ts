import type { Steps } from '../../numerics/steps.js';
import type { Facet } from './facets.js';

/** The indices of rows that differ only in age. */
export type Bundle = number[];

function split(bundles: Bundle[], { texts }: Facet): Bundle[] {
  return bundles.flatMap((bundle) => {
    const parts = new Map<string, Bundle>();
    for (const row of bundle) {
      const part = parts.get(texts[row]);
      if (part) part.push(row);
      else parts.set(texts[row], [row]);
    }
    return [...parts.values()];
  });
}

/**
 * Divides rows so that no age comes twice among any. Years, sexes, places and the like always divide them. Other
 * labels do only if they must, since flags, notes and codes for the ages differ from row to row too.
 *
 * @param ages Each row's age group as a key, or nothing for a total.
 */
export function* bundlesOf(ages: readonly string[], facets: readonly Facet[]): Steps<Bundle[]> {
  const repeatsIn = (bundles: Bundle[]): number =>
    bundles.reduce((count, bundle) => {
      const aged = bundle.map((row) => ages[row]).filter(Boolean);
      return count + aged.length - new Set(aged).size;
    }, 0);
  const alwaysDivides = ({ role, isMixed }: Facet): boolean => (role ? role !== 'age' && role !== 'unit' : !!isMixed);
  const varying = facets.filter(({ values }) => values.length > 1);
  let bundles = [[...ages.keys()]];
  for (const facet of varying.filter(alwaysDivides)) {
    bundles = split(bundles, facet);
    yield;
  }

  // A label that no two rows share is a row's number.
  const isOneAge = new Set(ages).size === 1;
  const candidates = varying.filter(
    (facet) => !alwaysDivides(facet) && (isOneAge || 2 * facet.values.length <= ages.length),
  );
  for (let repeats = repeatsIn(bundles); repeats > 0 && candidates.length;) {
    const trials: { parts: Bundle[]; repeats: number }[] = [];
    for (const facet of candidates) {
      yield;
      const parts = split(bundles, facet);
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
