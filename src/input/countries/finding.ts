// From what an author or a reader calls a country to its figures.
import { editDistance } from '../edit-distance.js';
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
  /** There is no folder, so no more can come. */
  hasNoMore?: boolean;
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
  const wanted = [text, text.replace(/^\s*the\s/i, '')].map(spelling);
  for (const namesOf of ways) {
    const found = places.filter((place) => namesOf(place).some((name) => wanted.includes(spelling(name))));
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

/** A name that so many languages have is no slip of the finger, however near it is to another country's. */
const WIDELY_USED = 3;

async function placeAmong(places: Place[], text: string, language: string, shelf: Shelf): Promise<Place> {
  const [usual] = called(text, places, usualWays(language));
  // A country may have the name of a region, and comes before it in the index.
  if (usual) return usual;
  const abroad: Place[] = [];
  for (const other of languagesOfIntl()) {
    await shelf.pause?.();
    abroad.push(...called(text, places, [(one) => namesIn(one, other)]));
  }
  const found = new Set(abroad);
  const isSlipAway = (place: Place): boolean =>
    [language, 'en'].some((one) => editDistance(spelling(text).slice(0, 60), spelling(nameOf(place, one))) === 1);
  const isDoubtful = abroad.length < WIDELY_USED && places.some((place) => !found.has(place) && isSlipAway(place));
  if (found.size === 1 && !isDoubtful) return abroad[0];
  if (found.size > 1) {
    const choices = [...found].map((place) => nameOf(place, language)).join('; ');
    throw new InputError('notCountry', { text, choices, wording: 'notCountry.several' });
  }
  if (shelf.hasNoMore && !(await shelf.read('index'))) {
    const choices = places.map((place) => nameOf(place, language)).join('; ');
    throw new InputError('notCountry', { text, choices, wording: 'notCountry.carried' });
  }
  // Without the index, all that is known is that it is not among the few that are at hand.
  if (!(await shelf.read('index'))) throw new InputError('notLoaded', { text: pathOf('index') });
  throw new InputError('notCountry', { text, choices: nearestTo(text, places, language).join('; ') });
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
