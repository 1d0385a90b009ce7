// Writes docs/reference from the source.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { referencePages } from './api/reference.mjs';

const pages = await referencePages();
rmSync('docs/reference', { recursive: true, force: true });
mkdirSync('docs/reference', { recursive: true });
for (const [path, text] of pages) writeFileSync(path, text);
