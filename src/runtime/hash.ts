/**
 * 32 bits that stand for a text: FNV-1a over its UTF-8, and then MurmurHash3's last mixing, so that like texts come far
 * apart. Students' numbers and stored progress depend on it, so it must never change.
 */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** The same for some plain data, in up to seven letters and digits. */
export const keyFor = (...parts: unknown[]): string => hashOf(JSON.stringify(parts)).toString(36);
