import { serve } from '../server.mjs';

/** @typedef {Map<string, string | Uint8Array>} Files Each file's content, by its path in the site. */

/**
 * Serves the site on loopback, at PORT or 8000, or at any free port if that one cannot be had, and prints its address.
 * @param {(path: string) => Promise<Files>} filesFor Asked at each request, which waits for its answer.
 * @returns {Promise<void>}
 */
export async function listen(filesFor) {
  /** @type {(path: string) => Promise<object>} */
  const pages = async (path) => ({ [path]: (await filesFor(path)).get(path.slice(1)) });
  const { origin } = await serve('demo', { pages, port: Number(process.env.PORT ?? 8000) }).catch((fault) => {
    if (!['EADDRINUSE', 'EACCES'].includes(fault.code)) throw fault;
    return serve('demo', { pages });
  });
  console.log(`The site is at ${origin}/ (Ctrl+C stops it).`);
}

/**
 * Gathers the site. The tools for that take a second or two to load, so they wait until they are wanted.
 * @type {(options?: { isDraft?: boolean }) => Promise<Files>}
 */
export const gather = async (options) => (await import('./files.mjs')).siteFiles(options);

/** @type {(start: number) => string} */
export const secondsSince = (start) => `${((performance.now() - start) / 1000).toFixed(1)} s`;
