import type { Pace } from '../../runtime/steps.js';
import { pause } from '../pause.js';

/** How long work may hold the page before it lets a frame be drawn. */
const TURN_MS = 30;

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
