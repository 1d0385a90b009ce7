/** Does `work` when its value is first wanted, and never again. */
export function lazy<T>(work: () => T): () => T {
  let done: [T] | undefined;
  return () => (done ??= [work()])[0];
}
