import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** A file's size in bytes at gzip's default level. */
export const gzippedSize = (path) => gzipSync(readFileSync(path)).length;
