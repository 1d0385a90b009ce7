/** Long work that yields now and then, so that its caller may pause. */
export type Steps<T = void> = Generator<undefined, T>;

/** What long work awaits after each step, with the share that it has done. It throws once the work is cancelled. */
export type Pace = (share: number) => Promise<void> | void;

/** How many rows of a table make one step. */
export const ROWS_IN_STEP = 500;

/** The same for rows of hundreds of cells, as a matrix has. */
export const WIDE_ROWS_IN_STEP = 20;

/** Does all the steps at once. */
export function finish<T>(steps: Iterator<unknown, T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** `items.map(change)`, in steps. */
export function* mapInSteps<T, U>(
  items: Iterable<T>,
  change: (item: T, index: number) => U,
  inStep = ROWS_IN_STEP,
): Steps<U[]> {
  const changed: U[] = [];
  for (const item of items) if (changed.push(change(item, changed.length)) % inStep === 0) yield;
  return changed;
}
