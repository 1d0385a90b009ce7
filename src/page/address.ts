import { isUnder } from '../figure/sharing/link-format.js';

/** The page's address with one figure's pairs in its query, in place of any that it has. All others are kept letter for letter. */
export function addressWith(prefix: string, pairs: string): string {
  const isOurs = (pair: string): boolean => [...new URLSearchParams(pair).keys()].some((name) => isUnder(prefix, name));
  const url = new URL(location.href);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !isOurs(pair));
  url.search = [...others, pairs].filter(Boolean).join('&');
  return url.href;
}
