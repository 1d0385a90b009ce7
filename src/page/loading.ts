/** Calls `onChance` whenever a file that did not come may come now: the device is back online, or the reader is back. */
export function onChanceToLoad(onChance: () => void, signal?: AbortSignal): void {
  addEventListener('online', onChance, { signal });
  document.addEventListener('visibilitychange', () => document.hidden || onChance(), { signal });
}

/** Whether the page has been read to its end, and its own scripts have run, deferred ones too. */
export function havePageScriptsRun(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as (PerformanceNavigationTiming | undefined)[];
  return document.readyState === 'complete' || !!visit?.domContentLoadedEventStart;
}
