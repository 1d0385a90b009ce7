/**
 * A zero of `f` between two points where its signs differ, to rounding error.
 * False position with the Illinois correction, and a bisection whenever that is slow.
 */
export function rootBetween(f: (x: number) => number, from: number, to: number): number {
  let [a, b, fa, fb] = [from, to, f(from), f(to)];
  if (fa === 0) return a;
  let earlierWidth = Infinity;
  for (let turn = 1; turn < 400 && fb !== 0; turn++) {
    const width = Math.abs(b - a);
    if (width <= 1e-15 * Math.abs(b)) break;
    let x = b - (fb * (b - a)) / (fb - fa);
    const slow = turn % 4 === 0 && width > earlierWidth / 2;
    if (turn % 4 === 0) earlierWidth = width;
    if (slow || !((x - a) * (x - b) < 0)) x = (a + b) / 2;
    const fx = f(x);
    if (fx > 0 === fb > 0) fa /= 2;
    else [a, fa] = [b, fb];
    [b, fb] = [x, fx];
  }
  return b;
}

/** The zero of a decreasing function, sought from `start` in strides that double. Null if it has none. */
export function rootOfDecreasing(f: (x: number) => number, start: number, stride: number): number | null {
  const direction = f(start) > 0 ? 1 : -1;
  let near = start;
  for (let doublings = 0; doublings < 60; doublings++) {
    const far = near + direction * stride * 2 ** doublings;
    if (f(far) * direction <= 0) return rootBetween(f, near, far);
    near = far;
  }
  return null;
}
