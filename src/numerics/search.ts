// Arrays have these methods of their own, but Firefox 100 lacks them.

export function findLastIndex<T>(items: ArrayLike<T>, test: (item: T, index: number) => unknown): number {
  let index = items.length - 1;
  while (index >= 0 && !test(items[index], index)) index--;
  return index;
}

export const findLast = <T>(items: ArrayLike<T>, test: (item: T, index: number) => unknown): T | undefined =>
  items[findLastIndex(items, test)];
