// Removes the last build, so that nothing stale is left in it. The files of countries are no part of it, and are slow to make.
import { existsSync, readdirSync, rmSync } from 'node:fs';

for (const name of existsSync('dist') ? readdirSync('dist') : [])
  if (name !== 'countries') rmSync(`dist/${name}`, { recursive: true, force: true });
