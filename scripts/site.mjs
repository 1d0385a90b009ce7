// Writes the site to site/, as static files that work under any path.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { siteFiles } from './site/files.mjs';

const files = await siteFiles();
rmSync('site', { recursive: true, force: true });
for (const [path, body] of files) {
  mkdirSync(join('site', dirname(path)), { recursive: true });
  writeFileSync(join('site', path), body);
}
console.log(`Wrote ${files.size} files to site/.`);
