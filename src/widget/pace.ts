import type { Pace } from '../runtime/steps.js';

/** How long work may hold the page before it lets a frame be drawn. */
const TURN_MS = 30;

/**
 * Lets the page have its turn. Timers that are due go first only if this waits on one too; but timers are slowed down
 * in a tab that is out of sight, and after one another. A message in between spares it both.
 */
export async function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(null);
  });
  port1.close();
  if (!document.hidden) await new Promise((resume) => setTimeout(resume));
}

export function pacer(signal?: AbortSignal, onProgress?: (share: number) => void): Pace {
  let since = performance.now();
  return async (share) => {
    if (performance.now() - since > TURN_MS) {
      onProgress?.(share);
      await pause();
      since = performance.now();
    }
    if (signal?.aborted) throw new DOMException('', 'AbortError');
  };
}
