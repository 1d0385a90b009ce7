import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The files under a folder, as paths from it with forward slashes.
 * @type {(folder: string) => string[]}
 */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll('\\', '/'))
    .sort();
