/** Does `work` when its value is first wanted, and never again. */
export function lazy<T>(work: () => T): () => T {
  let done: [T] | undefined;
  return () => (done ??= [work()])[0];
}

/** A function that does not repeat its work while its arguments stay the same. */
export function steady<Arguments extends unknown[], T>(work: (...given: Arguments) => T): (...given: Arguments) => T {
  let last: { given: Arguments; value: T } | undefined;
  return (...given) => {
    if (!last?.given.every((argument, i) => argument === given[i])) last = { given, value: work(...given) };
    return last.value;
  };
}

/** Values by key, each worked out once. It starts afresh when it is full, so that it cannot grow without end. */
export function cache<T>(): (key: string, work: () => T) => T {
  const known = new Map<string, T>();
  return (key, work) => {
    if (known.size > 2000) known.clear();
    if (!known.has(key)) known.set(key, work());
    return known.get(key) as T;
  };
}

/** Long work that yields now and then, so that its caller may pause. */
export type Steps<T = void> = Generator<undefined, T>;

/** Does all the steps at once. */
export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** How many rows of a table make one step. */
export const ROWS_IN_STEP = 500;

/** `items.map(change)`, in steps. */
export function* mapInSteps<T, U>(items: Iterable<T>, change: (item: T, index: number) => U): Steps<U[]> {
  const changed: U[] = [];
  for (const item of items) if (changed.push(change(item, changed.length)) % ROWS_IN_STEP === 0) yield;
  return changed;
}
