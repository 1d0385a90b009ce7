// The text of `scenarios` and of `kept`: `Slow: r=0.05 | Fast: r=0.1 capacity=500 | Chad`.
import { InputError, type Place, within } from '../../input/errors.js';
import { itemsIn, quotedIf } from '../../input/items.js';
import { countryNamesIn } from '../countries.js';
import { attributeFor } from '../parameter.js';
import { ANY_NAME, readSettings, writeSettings } from '../settings-list.js';

export const MOST_SCENARIOS = 8;

export interface Entry {
  label: string;
  /** Texts by their names as written. Absent for a label that stands alone, as that of a country or a year does. */
  settings?: ReadonlyMap<string, string>;
}

export type ListName = 'scenarios' | 'kept';

/** A pattern, with @ for the name of a setting and its equals sign. */
const pattern = (form: string, flags = ''): RegExp =>
  RegExp(form.replaceAll('@', String.raw`\p{L}[\p{L}\p{N}_-]*(?:\(0\)|\[0\])? *=`), `u${flags}`);

/** A label may have colons and equals signs, and so may a value. It ends at the first colon that a setting follows. */
const LABELLED = pattern(String.raw`^([^]*?)[:：]\s*(@[^]*)?$`);

/** A line break divides two scenarios as a bar does. */
const NEXT_LINE = pattern(String.raw`\n(?=[^\n|=]*\p{L}[^\n|=]*[:：] *@)`, 'g');

/** So does a comma or a semicolon between a setting and another name. */
const NEXT_NAME = pattern(String.raw`([:：][^]*?=[^=]*?)[,;] +(?=\p{L}[^,;|=:：]*[:：] *@)`, 'g');

const [WITHOUT_COLON, UNLABELLED] = [pattern(String.raw`^([^:：=]+?)[\s,;]+(@[^]*)$`), pattern('^@')];

/** The attribute that a setting's name stands for, unless it is an author's own symbol: `lifeExpectancy`, or `R`. */
export const plainName = (given: string): string =>
  /[a-z][A-Z]/.test(given) ? attributeFor(given).replace(/^-/, '') : given.toLowerCase();

export const settingTwice = (name: string): InputError =>
  new InputError('conflict', { wording: 'settingTwice', text: name, bar: '|' });

export const placeOf = (list: ListName, label: string): Place => ({ name: `${list} “${label}”` });

/** `matrices` has bars of its own. What follows one of those is numbers, where a scenario would have a name or a year. */
const continues = (before: string, item: string): boolean =>
  /\bmatrices *=[^=]*$/.test(before) &&
  !/[:：]/.test(item.split(/\s[\w-]+=/)[0]) &&
  /\d[^]*\d/.test(item) &&
  !/^\D*\d{4}$/.test(item);

function settingsIn(text: string, shown: (piece: string) => string): Map<string, string> {
  const names = text.split(ANY_NAME).filter((_, i) => i % 2);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice) throw settingTwice(twice);
  return new Map([...readSettings(text, ANY_NAME)].map(([name, value]) => [name, shown(value.replace(/[,;]$/, ''))]));
}

export function readEntries(text: string | undefined, list: ListName = 'scenarios'): Entry[] {
  const { items, shown } = itemsIn(text?.replace(NEXT_LINE, '|') ?? '');
  const whole: string[] = [];
  for (const item of items.flatMap((one) => one.replace(NEXT_NAME, '$1|').split('|')))
    whole.push(continues(whole.at(-1) ?? '', item) ? `${whole.pop()} | ${item}` : item);
  return whole.map((item) => {
    // Settings with no label go by their own text.
    const [, named = item, settings = named === item ? item : ''] = LABELLED.exec(item) ?? [];
    const label = shown(named || settings).replace(/\s+/g, ' ');
    if (named === item && !/[=:：]/.test(item)) return { label };
    const [, name, rest] = WITHOUT_COLON.exec(named === item ? item : '') ?? [];
    if (name)
      throw new InputError(
        'notPair',
        { wording: 'noSettings', example: `${shown(name)}: ${shown(rest)}` },
        placeOf(list, label),
      );
    const [before, after] = named === item && !UNLABELLED.test(item) ? item.split(/[:：]([^]*)/) : [];
    return within(placeOf(list, after ? shown(before) : label), () => ({
      label,
      settings: settingsIn(after ?? settings, shown),
    }));
  });
}

export function writeEntries(entries: readonly Entry[]): string {
  const texts = entries.map(({ label, settings }) => {
    const written =
      settings && writeSettings([...settings].map(([name, text]) => [name, quotedIf(/=|\n|[,;]$/, text)]));
    return [quotedIf(settings ? /[:：]/ : /[:：=]/, label), ...(written === undefined ? [] : [written])]
      .join(': ')
      .trim();
  });
  return texts.join(' | ');
}

/** The place and the year that a label alone stands for: `Chad`, `1950`, or `Chad, 1950`. */
export function placeAndYear(label: string): { place?: string; year?: string } {
  const [, place, year] = /^(.*?)[\s,;(]*(?:\b(\d{4})\)?)?$/.exec(label) ?? [];
  return { place: place || undefined, year };
}

/** All that may name a country in a list, for whoever must gather a page's files. */
export function countriesInList(text?: string): string[] {
  return readEntries(text).flatMap(({ label, settings }) =>
    (settings
      ? [...settings].map(([name, value]) => (/^(country|against)$/i.test(name) ? value : undefined))
      : [placeAndYear(label).place]
    ).flatMap(countryNamesIn),
  );
}
