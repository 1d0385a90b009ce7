import type { Vector } from '../../../numerics/vectors.js';

/** Where the largest of some values is, and whether another is as large but for rounding. */
export function largestOf(values: Vector): { index: number; isTied: boolean } {
  const most = values.reduce((a, b) => Math.max(a, b));
  const isTop = (value: number): boolean => value >= most * (1 - 1e-9);
  return { index: values.findIndex(isTop), isTied: values.filter(isTop).length > 1 };
}
