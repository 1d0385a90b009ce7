// The text of `scenarios` and of `kept`: `Slow: r=0.05 | Fast: r=0.1 capacity=500 | Chad`.
import { InputError, type Place, within } from '../../input/errors.js';
import { itemsIn, quotedIf } from '../../input/items.js';
import { countryNamesIn } from '../countries.js';
import { attributeFor } from '../parameter.js';
import { readSettings, writeSettings } from '../settings-list.js';

export const MOST_SCENARIOS = 8;

export interface Entry {
  label: string;
  /** Texts by attribute. Absent for a label that stands alone, as that of a country or a year does. */
  settings?: ReadonlyMap<string, string>;
}

export type ListName = 'scenarios' | 'kept';

/** A label may have colons and equals signs, and so may a value. It ends at the first colon that a setting follows. */
const LABELLED = /^([^]*?)[:：]\s*(\p{L}[\w-]* *=[^]*)?$/u;

/** The start of a setting, as people write it: `, lifeExpectancy = `. */
const SETTING = /(?:^|[\s,;]+)(\p{L}[\w-]*) *=/gu;

/** A line break divides two scenarios as a bar does. */
const NEXT_LINE = /\n(?=[^\n|=]*\p{L}[^\n|=]*[:：] *[\w-]+ *=)/gu;

/** So does a comma or a semicolon between a setting and another name. */
const NEXT_NAME = /([:：][^]*?=[^=]*?)[,;] +(?=\p{L}[^,;|=:：]*[:：] *[\w-]+ *=)/gu;

export const placeOf = (list: ListName, label: string): Place => ({ name: `${list} “${label}”` });

/** `matrices` has bars of its own. What follows one of those is numbers, where a scenario would have a name or a year. */
const continues = (before: string, item: string): boolean =>
  /\bmatrices *=[^=]*$/.test(before) &&
  !/[:：]/.test(item.split(/\s[\w-]+=/)[0]) &&
  /\d[^]*\d/.test(item) &&
  !/^\D*\d{4}$/.test(item);

function settingsIn(text: string, shown: (piece: string) => string): Map<string, string> {
  const names = new Set<string>();
  const plain = text.replace(SETTING, (_, given: string) => {
    const name = /[a-z][A-Z]/.test(given) ? attributeFor(given).replace(/^-/, '') : given.toLowerCase();
    if (names.has(name)) throw new InputError('conflict', { wording: 'settingTwice', text: name, bar: '|' });
    names.add(name);
    return ` ${name}=`;
  });
  return new Map([...readSettings(plain)].map(([name, value]) => [name, shown(value.replace(/[,;]$/, ''))]));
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
    const [, name, rest] = /^([^:：=]+?)[\s,;]+([\w-]+ *=[^]*)$/.exec(named === item ? item : '') ?? [];
    if (name)
      throw new InputError(
        'notPair',
        { wording: 'noSettings', example: `${shown(name)}: ${shown(rest)}` },
        placeOf(list, label),
      );
    const [before, after] = named === item && !/^\p{L}[\w-]* *=/u.test(item) ? item.split(/[:：]([^]*)/) : [];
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
    (settings ? [settings.get('country'), settings.get('against')] : [placeAndYear(label).place]).flatMap(
      countryNamesIn,
    ),
  );
}
