import { folded } from './text.js';

export type Sex = 'male' | 'female';

/** What a column holds. `mx` stays undecided here: an ecologist means offspring by it, a demographer deaths. */
export type Quantity =
  | 'age'
  | 'year'
  | 'sex'
  | 'place'
  | 'mortality'
  | 'mx'
  | 'qx'
  | 'lx'
  | 'Lx'
  | 'ex'
  | 'survival'
  | 'fertility'
  | 'fertility_high'
  | 'fertility_low'
  | 'birth_order'
  | 'offspring'
  | 'population'
  | 'migration';

export interface Meaning {
  quantity: Quantity;
  sex?: Sex;
  /** The heading's "per 1,000" or "%": what to divide by. */
  per?: number;
  /** For births by order: 1 for first births. */
  order?: number;
}

// The patterns below see folded text (lower case, no accents, so й is и) with a space at each end and between words.
// They cover English, French, Spanish, Portuguese, Russian and Chinese.
const MALE = / (males?|men|boys|hommes?|masculin[oa]?s?|hombres?|varones|homens|homem) | муж|男/;
const FEMALE = / (females?|women|girls|femmes?|fem[ie]nin[oa]?s?|mujer(es)?|mulher(es)?) | жен|女/;
const RATE = / (rates?|taux|tasas?|taxas?|per|pour|por|на|коэффициент) |[%‰率]/;
const FERTILITY = /fertili|asfr|fecondite|fecundidad|natalit|natalidad|рождаемост|生育率|^ n? ?f ?x /;
const BIRTHS = / (births?|naissances?|nacimientos?|nascimentos?) | рожден|出生/;

const PATTERNS: [Quantity | null, RegExp][] = [
  // Columns of official files that only look like ours.
  [null, /pasfr| (id|span|mid|tfr|cumul\w*|ratio|width|open interval) |^ n? ?[lp] ?x .*[mb] ?x /],
  [
    'qx',
    /^ (\d+ )?n? ?q ?x |(probabili|вероятность).*(dying|death|deces|mourir|mor[rit]|muerte|смерт|умереть)|quotient|死亡概率/,
  ],
  ['mx', /^ n? ?m ?x /],
  ['lx', /^ l ?x |surviv(ors|ants)|survivorship|s(o|u)[bp]e?re?vivi?entes|доживающ|доживших|(尚存|存活)人数/],
  ['Lx', /^ n ?l ?x |person years|annees vecues|anos (vividos|persona)|pessoas anos?|живущих|人年/],
  ['ex', /^ e ?x |expectan|esperan|expectativa|продолжительность|预期寿命/],
  ['survival', /^ n? ?p ?x |survi(val|e )|supervivencia|sobrevivencia|выживаем|存活率/],
  ['mortality', /mortalit|mortalidad|asdr|asmr|смертност|死亡率|^ (mu|μ) /],
  ['offspring', /^ b ?x |offspring|fecundity|daughters|плодовитост/],
  ['fertility', FERTILITY],
  ['migration', /(?<!e|im|in)migra|(?<!э|им)миграц|迁移/],
  ['age', / (ages?|agegrp|edad(es)?|idades?|etari[oa]s?) |^ x |возраст|年[龄齡]/],
  ['year', /^ (years?|yr|time|period[eo]?|annees?|anos?|годы?|период|年份?|年度) /],
  ['sex', /^ (sex[eo]?|gender|пол|性别) /],
  ['place', /^ (location|country|entity|region|area|variant|code|pays|pais|страна|регион|国家|地区) /],
  [
    'population',
    / (pop|population|people|persons|count|value|effectifs?|poblacion|populacao) |населени|численност|人口/,
  ],
];

function wordsOf(heading: string): string {
  const spaced = folded(heading.slice(0, 200).replace(/(\p{Ll}{2})(?=\p{Lu})/gu, '$1 '));
  return ` ${spaced.replace(/[^\p{L}\d%‰]+/gu, ' ').trim()} `;
}

/** The sex that a heading or a cell names, if it names just one. */
export function sexIn(text: string): Sex | undefined {
  const words = wordsOf(text);
  const [male, female] = [
    MALE.test(words) || /(^| \w+) [mhм] $|^ [mhм] $/.test(words),
    FEMALE.test(words) || / [fwж] $/.test(words),
  ];
  return male === female ? undefined : male ? 'male' : 'female';
}

/** The base of a rate, as in "per 1,000", "‰" or "pour 100 000". */
export function baseIn(text: string): number | undefined {
  const words = wordsOf(text).replace(/(\d) (?=000)/g, '$1');
  const power = /(?:per|pour|por|cada|p|на|每|x) ?(10{2,6})(?!\d)| (10{3,6}) (?!s)/.exec(words);
  if (power) return Number(power[1] ?? power[2]);
  if (/(per|pour|por) (hundred thousand|100 ?k|cent mille|cien mil|cem mil)|十万/.test(words)) return 1e5;
  if (/‰|(per|pour|por) ?(thousand|mille|mil) |на тысячу|промилле|千分|每千/.test(words)) return 1000;
  return /%|(per|pour|por) ?(cent|ciento|cento|centage) |процент|百分/.test(words) ? 100 : undefined;
}

function quantityIn(heading: string, words: string): Quantity | null | undefined {
  if (/^n?L[_ (]?x/.test(heading.trim()) && /^ n? ?l ?x (?!.*[mb] ?x )/.test(words)) return 'Lx';
  const isRate = RATE.test(words);
  if (isRate && / (deaths?|deces|defunciones|muertes|obitos|mortes) | умерших/.test(words) && !/probab/.test(words))
    return 'mortality';
  if (isRate && BIRTHS.test(words)) return 'fertility';
  return PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** What a column's heading says that it holds, if we know the words. */
export function meaningOf(heading: string): Meaning | undefined {
  const words = wordsOf(heading);
  const [sex, per] = [sexIn(heading), baseIn(heading)];
  const order = /^ (?:births?|asfr|order|parity|h|rang|orden|ordem) ?([1-9])(?!\d)/.exec(words)?.[1];
  if (order) return { quantity: 'birth_order', order: Number(order), per };
  const quantity = quantityIn(heading, words);
  if (quantity === 'fertility') {
    if (/ (high|haute|elevee|forte|alta) |высок|高/.test(words)) return { quantity: 'fertility_high', per };
    if (/ (low|basse|faible|baja|baixa) |низк|低/.test(words)) return { quantity: 'fertility_low', per };
    return { quantity, per };
  }
  if (quantity) return { quantity, sex, per };
  const onlySex = sex && quantity !== null && !/death|birth|migra|expos/.test(words) && words.split(' ').length < 7;
  return onlySex ? { quantity: 'population', sex, per } : undefined;
}
