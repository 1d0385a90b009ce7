import { lazy, memoEach } from '../numerics/memo.js';
import { isolated } from './direction.js';
import { thousandsIn } from './marks.js';
import { type Unit, formatNumber, formatTick } from './numbers.js';
import { marked } from './rich-text.js';

type MessageTable = Readonly<Record<string, string>>;

/** Message tables by the name of their section. */
export type Sections = Readonly<Record<string, MessageTable>>;

export type Details = Readonly<Record<string, string | number>>;

/** One element's messages and number formats, in one language. */
export interface Words<Key extends string = string> {
  /** The page's language, and its mark between thousands. They say how an author's numbers and files are read. */
  locale: string;
  thousands: string;
  /** The language that the figure is really in, numbers and all: the page's, or English if that has no translation. */
  language: string;
  /** A message with its values filled in. A key that has none comes back as it is. */
  t(key: Key, details?: Details): string;
  has(key: string): boolean;
  number(value: number | null | undefined, unit?: Unit): string;
  /** A parameter's value, unrounded. */
  exact(value: number, unit?: Unit): string;
  /** A number with the words of its unit: "1.57% a year". */
  amount(value: number | null | undefined, unit?: Unit): string;
  /** The same for a parameter's value, unrounded. */
  exactAmount(value: number, unit?: Unit): string;
  /** A name with its unit: "Growth (% a year)". */
  titled(name: string, unit?: Unit): string;
  /** "grows 1.57% a year", "shrinks…" or "holds steady". A continuous rate below −100% is said as the loss in a year. */
  trend(rate: number): string;
}

/** Whether a yearly rate of growth is too small to speak of. */
export const isSteady = (rate: number): boolean => Math.abs(rate) < 5e-7;

const PLURAL_ORDER = ['zero', 'one', 'two', 'few', 'many', 'other'];

/** Picks among forms that are given for the language's plural categories, in order. The last stands for any others. */
function pluralsIn(language: string): (count: number, forms: string[]) => string {
  const rules = new Intl.PluralRules(language);
  const used: string[] = rules.resolvedOptions().pluralCategories;
  const categories = PLURAL_ORDER.filter((category) => used.includes(category));
  return (count, forms) => forms[categories.indexOf(rules.select(count))] ?? forms[forms.length - 1];
}

/** Later sections and translations outrank earlier ones. Whatever a translation lacks stays in English. */
export function wordsFor(locale: string, english: Sections, translations: Partial<Sections>[] = []): Words {
  const messages = new Map(
    Object.entries(english).flatMap(([section, table]) =>
      [table, ...translations.map((translation) => translation[section] ?? {})].flatMap((one) => Object.entries(one)),
    ),
  );
  const language = translations.length || /^en\b/.test(locale) ? locale : 'en';
  const templateFor = memoEach((key: string) => marked(messages.get(key) ?? key));
  const plurals = lazy(() => pluralsIn(language));
  const number: Words['number'] = (value, unit) => formatNumber(language, value, unit);
  const exact: Words['exact'] = (value, unit) => formatTick(language, value, unit === 'count' ? 'number' : unit);
  const t: Words['t'] = (key, details = {}) =>
    templateFor(key).replace(/\{(\w+)(?:\|([^}]*))?\}/g, (_, name: string, forms?: string) => {
      const value = details[name] ?? '';
      if (forms) return plurals()(Number(value), forms.split('|'));
      return typeof value === 'number' ? number(value, Number.isInteger(value) ? 'number' : 'factor') : isolated(value);
    });
  const withUnit = (value: string, count: number, unit?: Unit): string =>
    messages.has(`value.${unit}`) ? t(`value.${unit}`, { value, count }) : value;
  return {
    locale,
    language,
    thousands: thousandsIn(locale),
    t,
    has: (key) => messages.has(key),
    number,
    exact,
    amount(value, unit) {
      const text = number(value, unit);
      return typeof value === 'number'
        ? withUnit(text, value < 100 ? Number(value.toPrecision(3)) : Math.round(value), unit)
        : text;
    },
    exactAmount: (value, unit) => withUnit(exact(value, unit), value, unit),
    titled: (name, unit) => (messages.has(`unit.${unit}`) ? t('withUnit', { name, unit: t(`unit.${unit}`) }) : name),
    trend: (rate) =>
      t(isSteady(rate) ? 'steady' : rate > 0 ? 'grows' : 'shrinks', {
        rate: number(Math.abs(rate > -1 ? rate : Math.expm1(rate)), 'rate'),
      }),
  };
}
