// Real Quarto, from conda-forge, and the text of what it writes.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { PROGRAMS } from '../support/browser.js';

export function quarto(cwd, ...args) {
  const options = { cwd, encoding: 'utf8', maxBuffer: 1e8, env: { ...process.env, NO_COLOR: '1' } };
  return spawnSync('micromamba', ['run', '--prefix', `${PROGRAMS}/quarto`, 'quarto', ...args], options);
}

/** It must have nothing to complain of. */
export function render(cwd, ...args) {
  const { status, stderr } = quarto(cwd, 'render', ...args);
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /WARN|ERROR/);
}

/** The texts of the files in an e-book or a Word file, in the order of their names. */
export const filesOf = (zip, pattern) =>
  Object.entries(unzipSync(readFileSync(zip)))
    .filter(([name]) => pattern.test(name))
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([, body]) => strFromU8(body));

export const spaced = (text) => text.replace(/\s+/g, ' ');

const untagged = (xml) => xml.replace(/<\/(w:p|p|td|th|h\d|figcaption)>|<(w:)?br ?\/>/g, ' ').replace(/<[^>]*>/g, '');

/** By format: all the text of a book, given its path without an ending. */
export const TEXT_OF = {
  EPUB: (book) => spaced(untagged(filesOf(`${book}.epub`, /text\/ch/).join(''))),
  Word: (book) => spaced(untagged(filesOf(`${book}.docx`, /word\/document\.xml$/).join(''))),
  Typst: (book) =>
    spaced(execFileSync('pdftotext', ['-layout', `${book}.pdf`, '-'], { encoding: 'utf8', stdio: 'pipe' })),
};
