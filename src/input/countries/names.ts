// What countries are called. The names are the browser's own, from Intl, with the UN's where it has none.
import { lazy, memoEach } from '../../runtime/memo.js';
import { editDistance } from '../edit-distance.js';
import { capitalised, spelling } from '../text.js';
import type { Place } from './format.js';

/** English names in common use that Intl and the UN lack, or that only some browsers have. */
const ALSO: Record<string, string[] | undefined> = {
  AE: ['UAE'],
  CD: ['DRC', 'DR Congo'],
  CG: ['Republic of the Congo'],
  CI: ['Ivory Coast'],
  CN: ['Mainland China'],
  CV: ['Cape Verde'],
  CZ: ['Czech Republic'],
  GB: ['Great Britain', 'Britain'],
  MK: ['Macedonia'],
  MM: ['Myanmar', 'Burma'],
  NL: ['Holland'],
  SZ: ['Swaziland'],
  TL: ['East Timor'],
  TR: ['Turkey'],
  VA: ['Vatican', 'Holy See'],
};

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

const namer = memoEach(
  (language: string, style: 'long' | 'short') =>
    new Intl.DisplayNames([language, 'en'], { type: 'region', style, fallback: 'none' }),
  (...given) => given.join(),
);

export function nameOf({ name, region }: Place, language: string): string {
  const own = region && namer(language, 'long').of(region);
  // Intl has "world" in lower case.
  return own ? capitalised(own) : name;
}

/** Every two-letter code that Intl knows, without those that it has only as old forms of others. */
export const codesOfIntl = lazy((): Place[] =>
  PAIRS.filter(
    (code) => namer('en', 'long').of(code) && Intl.getCanonicalLocales(`en-${code}`)[0] === `en-${code}`,
  ).map((key) => ({
    key,
    name: key,
    codes: [],
    region: key,
  })),
);

/** Every language in which this browser names countries. */
export const languagesOfIntl = (): string[] =>
  Intl.DisplayNames.supportedLocalesOf([
    ...PAIRS,
    'zh-Hant',
    'sr-Latn',
    'pt-PT',
    'es-419',
    'fr-CA',
    'fil',
    'yue',
    'kok',
    'ceb',
  ]);

export const namesIn = ({ region }: Place, language: string): string[] =>
  region ? (['long', 'short'] as const).flatMap((style) => namer(language, style).of(region) ?? []) : [];

/** The names that hold whatever the language. */
export const ownNames = ({ key, name }: Place): string[] => [name, ...(ALSO[key] ?? [])];

/** The names of the few places that some text comes nearest to. One that holds the text, as "South Korea" does "Korea", is near. */
export function nearestTo(text: string, places: readonly Place[], language: string): string[] {
  const wanted = spelling(text).slice(0, 60);
  const distanceTo = (name: string): number =>
    wanted.length > 3 && name.includes(wanted) ? 1 + name.length / 100 : editDistance(wanted, name);
  const ranked = places.map((place) => {
    const names = [...ownNames(place), ...namesIn(place, language), ...namesIn(place, 'en')];
    return { place, distance: Math.min(...names.map(spelling).map(distanceTo)) };
  });
  ranked.sort((a, b) => a.distance - b.distance);
  return ranked
    .slice(0, 3)
    .filter(({ distance }) => distance < ranked[0].distance + 2)
    .map(({ place }) => nameOf(place, language));
}
