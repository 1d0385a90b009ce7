// Writes dist/packages: what an author installs in a host.
import { mkdirSync, writeFileSync } from 'node:fs';
import { countryFiles } from '../site/countries.mjs';
import { zipped } from './contents.mjs';
import { bookFiles, quartoFiles } from './quarto.mjs';
import { scormExample } from './scorm.mjs';
import { countryPlugins, wordpressFiles, wordpressSource } from './wordpress.mjs';

/** @type {() => Promise<void>} */
export async function writePackages() {
  mkdirSync('dist/packages', { recursive: true });
  writeFileSync('dist/packages/wordpress.zip', zipped('demography-elements', await wordpressFiles()));
  writeFileSync('dist/packages/wordpress-source.zip', zipped('demography-elements', wordpressSource()));
  for (const [name, zip] of countryPlugins(countryFiles('dist/countries'))) writeFileSync(`dist/packages/${name}`, zip);
  const extension = await quartoFiles();
  writeFileSync('dist/packages/quarto.zip', zipped('_extensions/demography', extension));
  writeFileSync('dist/packages/quarto-book.zip', zipped('book', bookFiles(extension)));
  writeFileSync('dist/packages/scorm-example.zip', scormExample());
}
