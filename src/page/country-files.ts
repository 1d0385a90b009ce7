// The files of countries, for a page.
import type { Country } from '../input/countries/country.js';
import { type Shelf, findCountry, placesOn } from '../input/countries/finding.js';
import { type CountryFile, type Index, pathOf } from '../input/countries/format.js';
import { nameOf } from '../input/countries/names.js';
import { kitFolder, runScript } from './kit-address.js';

/** Each file adds its content to this list when it runs, whoever has put it in the page. */
const arrived = (): (CountryFile | Index)[] =>
  (globalThis as { DemographyElements?: { countries?: (CountryFile | Index)[] } }).DemographyElements?.countries ?? [];

const arriving = new Map<string, Promise<unknown>>();

async function read(key: string): Promise<CountryFile | Index | undefined> {
  const find = (): CountryFile | Index | undefined => arrived().find((file) => file.key === key);
  if (find() || !kitFolder || !/^\w+$/.test(key)) return find();
  if (!arriving.has(key))
    arriving.set(
      key,
      runScript(pathOf(key)).catch(() => undefined),
    );
  await arriving.get(key);
  arriving.delete(key);
  return find();
}

const shelfWith = (pause?: Shelf['pause']): Shelf => ({
  read,
  pause,
  hasNoMore: !kitFolder,
  carried: () => arrived().filter((file) => 'name' in file),
});

/** The code that finds countries, as one part. */
export const countryFiles = {
  find: (name: string, language: string, pause: Shelf['pause']): Promise<Country> =>
    findCountry(name, language, shelfWith(pause)),

  /** Every place's name in a language, in its order. */
  async names(language: string): Promise<string[]> {
    const names = (await placesOn(shelfWith())).map((place) => nameOf(place, language));
    return [...new Set(names)].sort(new Intl.Collator(language).compare);
  },
};
