// From what an author or a reader calls a country to its figures.
import { InputError } from '../errors.js';
import { spelling } from '../text.js';
import { type Country, countryOf } from './country.js';
import { type CountryFile, type Index, type Place, VERSION, pathOf, unreadable } from './format.js';
import { codesOfIntl, languagesOfIntl, nameOf, namesIn, nearestTo, ownNames } from './names.js';

/** Wherever the files of countries are kept. */
export interface Shelf {
  /** A file's content, or nothing if it cannot be had. */
  read(key: string): Promise<CountryFile | Index | undefined>;
  /** The countries that are at hand even without the folder, as in a page that was saved as one file. */
  carried?(): Place[];
  /** Lets a page have its turn. */
  pause?(): Promise<void> | void;
}

/** All the places that can be had. */
export async function placesOn(shelf: Shelf): Promise<Place[]> {
  const index = (await shelf.read('index')) as Index | undefined;
  if (index && (index.version !== VERSION || !Array.isArray(index.places))) throw unreadable(index);
  const places = index?.places ?? shelf.carried?.() ?? [];
  if (!places.length) throw new InputError('noCountries');
  return places;
}

/** Those places that a text names, by the first of some ways of naming that fits any. */
function called(text: string, places: readonly Place[], ways: ((place: Place) => string[])[]): Place[] {
  const wanted = spelling(text);
  for (const namesOf of ways) {
    const found = places.filter((place) => namesOf(place).some((name) => spelling(name) === wanted));
    if (found.length) return found;
  }
  return [];
}

/** Codes come first, then the page's language, then English. */
const usualWays = (language: string): ((place: Place) => string[])[] => [
  ({ key, codes }) => [key, ...codes],
  (place) => namesIn(place, language),
  (place) => namesIn(place, 'en'),
  ownNames,
];

async function placeAmong(places: Place[], text: string, language: string, shelf: Shelf): Promise<Place> {
  const found = new Set(called(text, places, usualWays(language)));
  // A country may have the name of a region, and comes before it in the index.
  if (found.size) return [...found][0];
  for (const other of languagesOfIntl()) {
    await shelf.pause?.();
    for (const place of called(text, places, [(one) => namesIn(one, other)])) found.add(place);
  }
  if (found.size === 1) return [...found][0];
  const names = found.size ? [...found].map((place) => nameOf(place, language)) : nearestTo(text, places, language);
  throw new InputError('notCountry', {
    text,
    choices: names.join('; '),
    ...(found.size && { wording: 'notCountry.several' }),
  });
}

/** Most names lead straight to their file. Only the others need the index. */
export async function findCountry(text: string, language: string, shelf: Shelf): Promise<Country> {
  const [guess] = called(text, codesOfIntl(), usualWays(language));
  let file = guess && (await shelf.read(guess.key));
  if (!file) {
    const { key } = await placeAmong(await placesOn(shelf), text, language, shelf);
    file = await shelf.read(key);
    if (!file) throw new InputError('notLoaded', { text: pathOf(key) });
  }
  return countryOf(file as CountryFile);
}
