// The language has these of its own, but Firefox 100 lacks them.

export function findLastIndex<T>(items: ArrayLike<T>, test: (item: T, index: number) => unknown): number {
  let index = items.length - 1;
  while (index >= 0 && !test(items[index], index)) index--;
  return index;
}

export const findLast = <T>(items: ArrayLike<T>, test: (item: T, index: number) => unknown): T | undefined =>
  items[findLastIndex(items, test)];

/** The items that share each key, in order. */
export function groupBy<T, Key>(items: readonly T[], keyOf: (item: T, index: number) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  items.forEach((item, index) => {
    const key = keyOf(item, index);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  });
  return groups;
}
