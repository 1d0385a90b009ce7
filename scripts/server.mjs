import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, normalize } from 'node:path';
import { gzipSync } from 'node:zlib';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.csv': 'text/csv',
  '.txt': 'text/plain; charset=utf-8',
  '.md': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/**
 * Serves a folder on loopback, gzipped. `pages` adds or replaces files, by path: a body, or `{ body, headers }`.
 * It may be a function that is asked at each request, and that may keep it waiting. Resolves to `{ origin, close }`.
 */
export async function serve(folder, { pages = {}, port = 0 } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const asked = decodeURIComponent(new URL(request.url, 'http://127.0.0.1').pathname);
      const path = asked.endsWith('/') ? `${asked}index.html` : asked;
      const given = typeof pages === 'function' ? await pages(path) : pages;
      const page = given[asked] ?? given[path] ?? (await readFile(join(folder, normalize(path))));
      const type = TYPES[extname(path)] ?? 'application/octet-stream';
      response
        .writeHead(200, { 'content-type': type, 'content-encoding': 'gzip', ...page.headers })
        .end(gzipSync(page.body ?? page));
    } catch {
      response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    }
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}
