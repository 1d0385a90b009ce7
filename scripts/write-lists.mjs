// Writes src/generated: the lists of elements and of languages, from the folders and files that there are.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { elementTags, figureTags, languageCodes } from './folders.mjs';

const HEADER = '// Written by scripts/write-lists.mjs at every build. Do not edit.';

/** @type {(tag: string) => string} */
const camelCase = (tag) => tag.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** @type {(texts: string[]) => string} */
const listOf = (texts) => `[${texts.map((text) => `'${text}'`).join(', ')}]`;

/** The order in which embed.html names these figures. Any others follow by name, so a new one need not be added. */
const FIRST = ['demo-transition', 'growth-vs-b', 'leslie-matrix', 'critical-fertility', 'age-transition'];

/** @type {(tag: string) => boolean} */
const takesTables = (tag) => /^ {2}tables[:,]/m.test(readFileSync(`src/elements/${tag}/definition.ts`, 'utf8'));

/** @type {() => Record<string, string[]>} */
function linesByFile() {
  const figures = figureTags().map((tag) => ({ folder: `../elements/${tag}`, name: camelCase(tag) }));
  return {
    'elements.ts': elementTags().map((tag) => `export * from '../elements/${tag}/index.js';`),
    'tags.ts': [
      '/** The elements that can stand alone. */',
      `export const FIGURES = ${listOf([...new Set([...FIRST, ...figureTags()])])};`,
      `export const TAKE_TABLES = ${listOf(figureTags().filter(takesTables))};`,
    ],
    'definitions.ts': [
      ...figures.map(({ folder, name }) => `import { definition as ${name} } from '${folder}/definition.js';`),
      "import type { AnyDefinition } from '../figure/definition.js';",
      '',
      `export const definitions = [${figures.map(({ name }) => name).join(', ')}] as AnyDefinition[];`,
    ],
    'messages.ts': [
      ...figures.map(({ folder, name }) => `import type { ${name} } from '${folder}/messages.js';`),
      '',
      'export type ElementMessages = {',
      ...figures.map(({ name }) => `  ${name}: typeof ${name};`),
      '};',
    ],
    'languages.ts': languageCodes().map((code) => `import '../languages/${code}.js';`),
    'language-codes.ts': [`export const LANGUAGES = ${listOf(languageCodes())};`],
  };
}

/**
 * A file that would not change is left alone, so that nothing takes it for new.
 * @type {() => void}
 */
export function writeLists() {
  mkdirSync('src/generated', { recursive: true });
  for (const [file, lines] of Object.entries(linesByFile())) {
    const path = `src/generated/${file}`;
    const text = `${[HEADER, ...lines].join('\n')}\n`;
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeLists();
