import { isUnder } from '../figure/sharing/link-format.js';
import { type AddressChange, page } from './shared.js';

/** An address with one figure's pairs in its query, in place of any that it has. All others are kept letter for letter. */
export function addressWith(address: string, prefix: string, pairs: string): string {
  const isOurs = (pair: string): boolean => [...new URLSearchParams(pair).keys()].some((name) => isUnder(prefix, name));
  const url = new URL(address);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !isOurs(pair));
  url.search = [...others, pairs].filter(Boolean).join('&');
  return url.href;
}

/** WebKit allows a page 100 changes of address in 10 s. Figures take under a third of those, however many they are. */
const LEAST_GAP_MS = 350;

/** Figures of one group settle together, and a held key settles many times a second. */
const DELAY_MS = 100;

page.address ??= { waiting: new Set(), changedAt: -Infinity };
const queue = page.address;

function applyWaiting(): void {
  const changes = [...queue.waiting];
  queue.waiting.clear();
  queue.changedAt = performance.now();
  try {
    history.replaceState(
      history.state,
      '',
      changes.reduce((address, change) => change.applyTo(address), location.href),
    );
  } catch {
    for (const change of changes) change.onRefusal();
  }
}

/** Makes a change soon, together with those of the page's other figures. */
export function changeAddress(change: AddressChange): void {
  if (!queue.waiting.size)
    queue.timer = setTimeout(applyWaiting, Math.max(DELAY_MS, queue.changedAt + LEAST_GAP_MS - performance.now()));
  queue.waiting.add(change);
}

export function withdrawChange(change: AddressChange): void {
  if (queue.waiting.delete(change) && !queue.waiting.size) clearTimeout(queue.timer);
}
