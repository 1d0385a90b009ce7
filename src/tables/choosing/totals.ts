import { sum } from '../../numerics/vectors.js';
import { type Offer, weigh } from '../evidence.js';
import { isTotal, without } from '../labels/words.js';
import { addsUp } from '../roles/tiling.js';

/**
 * The one label among some that stands for all the others. A total is one only if it can sum: "DE_TOT" beside "DE" is one place.
 * @param sizesOf A label's counts, summed and at their start. Absent for rates, and where the numbers are not yet read.
 */
export function totalAmong(
  { name, values: labels }: { name: string; values: string[] },
  sizesOf?: (label: string) => { sizes: number[]; cells: number },
): string | undefined {
  const counts = labels.map((label) => sizesOf?.(label));
  const sums = counts[0]?.sizes.map((_, n) => sum(counts.map((one) => one?.sizes[n] ?? 0))) ?? [];
  const largest = counts.reduce((most, one) => Math.max(most, one?.sizes[0] ?? 0), 0);
  const words = new Set(labels.map((label) => without(label)));
  const verdict = weigh<Offer<string | undefined>>(
    labels.map((label, i) => {
      const { sizes = [], cells = 0 } = counts[i] ?? {};
      // Three places may add up by chance, but not at their start as well.
      const isSum =
        labels.length > 2 &&
        sizes[0] > 0 &&
        sizes.every((size, n) => addsUp(size, sums[n] - size, n ? labels.length : cells));
      const rest = without(label, 'total', 'both');
      // "All races" under "Race" says no more than "Total" does. "East total" and "All Saints" do, and must be large enough.
      const saysMore =
        /\p{L}{2}/u.test(without(rest, 'population', 'age', 'aged', 'sex', 'place', 'value')) &&
        !rest.includes(without(name).slice(0, 3));
      const isOnePart =
        (rest !== without(label) && !!rest && words.has(rest)) ||
        sizes[0] < (saysMore ? 0.99 * (sums[0] - sizes[0]) : largest);
      return [
        isSum && { reading: label, clue: 'arithmetic' },
        isTotal(label) && label.length < 60 && !isOnePart && { reading: label, clue: 'labels' },
      ];
    }),
  );
  return verdict?.isTied ? undefined : verdict?.reading;
}
