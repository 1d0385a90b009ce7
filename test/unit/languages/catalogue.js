// English and the shipped translations, as the elements get them.
import { readdirSync } from 'node:fs';
import { messagesOf } from '../../../dist/esm/figure/figure.js';
import { scenarios } from '../../../dist/esm/figure/scenarios/add-on.js';
import { definitions } from '../../../dist/esm/generated/definitions.js';
import { modelTask } from '../../../dist/esm/lessons/messages.js';
import { page } from '../../../dist/esm/page/shared.js';

export const english = Object.assign(
  { modelTask },
  ...definitions.map((definition) => messagesOf(definition, scenarios)),
);

const folder = new URL('../../../dist/esm/languages/', import.meta.url);
for (const file of readdirSync(folder)) if (/^\w\w\.js$/.test(file)) await import(new URL(file, folder));

/** Sections by language code. */
export const translations = page.languages;
