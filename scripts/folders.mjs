// The elements and the languages, as the source's folders have them. Every list of either comes from here.
import { existsSync, readdirSync } from 'node:fs';

/** @type {(file: string) => string[]} */
const foldersWith = (file) =>
  readdirSync('src/elements')
    .filter((folder) => existsSync(`src/elements/${folder}/${file}`))
    .sort();

/** @type {() => string[]} */
export const elementTags = () => foldersWith('index.ts');

/**
 * The elements that are figures.
 * @type {() => string[]}
 */
export const figureTags = () => foldersWith('definition.ts');

/**
 * The translations. English is built in.
 * @type {() => string[]}
 */
export const languageCodes = () =>
  readdirSync('src/languages')
    .flatMap((file) => /^(\w\w)\.ts$/.exec(file)?.[1] ?? [])
    .sort();
