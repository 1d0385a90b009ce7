import { folded } from './text.js';

export type Sex = 'male' | 'female';

/** What a column holds. `mx` stays undecided here: an ecologist means offspring by it, a demographer deaths. */
export type Quantity =
  | 'age'
  | 'year'
  | 'sex'
  | 'place'
  | 'indicator'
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
  /** The heading says only "Male" or "Value", so a title or an indicator may say what it holds. */
  bare?: boolean;
  /** To be used only where no other column gives the same. */
  weak?: boolean;
}

// The patterns below see folded text (lower case, no accents, so й is и) with a space at each end and between words.
// They cover English, French, Spanish, Portuguese, Russian and Chinese.
const MALE = / (males?|men|boys|hommes?|masculin[oa]?s?|hombres?|varones|homens|homem) | муж|男/;
const FEMALE = / (females?|women|girls|femmes?|fem[ie]nin[oa]?s?|mujer(es)?|mulher(es)?) | жен|女/;
const RATE = / (rates?|taux|tasas?|taxas?|per|pour|por|на|коэффициент) |[%‰率]/;
const FERTILITY = /fertili|asfr|fecondite|fecundidad|natalit|natalidad|рождаемост|生育| n? ?f ?x /;
const BIRTHS = / (births?|naissances?|nacimientos?|nascimentos?) | рожден| родивш|出生/;

const DEATHS = / (deaths?|deces|defunciones|muertes|obitos|mortes) | умерших/;

/** The first to match decides, so words come before the symbols that they explain: "Fecundity (mx)". */
const PATTERNS: [Quantity | null, RegExp][] = [
  // Columns of official files and of textbooks' life tables that only look like ours.
  [
    null,
    /pasfr| (id|span|end|mid|tfr|cumul\w*|ratio|width|open interval|short name|n? ?[dta]x|log\d*|ln) | n? ?[lp] ?x .*[mb] ?x /,
  ],
  [
    'qx',
    / n? ?q ?x |(probabili|вероятность).*(dying|death|deces|mourir|mor[rit]|muerte|смерт|умереть)|quotient|死亡概率/,
  ],
  [
    'lx',
    / l ?x |surviv(ors|ants)|survivorship|(number|proportion) (surviving|alive)|s(o|u)[bp]e?re?vivi?entes|доживающ|доживших|(尚存|存活)人数/,
  ],
  ['Lx', / nl ?x |person years|annees vecues|anos (vividos|persona)|pessoas anos?|живущих|人年/],
  ['ex', / e ?x |expecta[nt]|esperan|продолжительность|预期寿命/],
  ['survival', / n? ?p ?x |survi(val|ving|e )|supervivencia|sobrevivencia|выживаем|存活率/],
  ['mortality', /mortalit|mortalidad|asdr|asmr|смертност|死亡率|^ (mu|μ) /],
  ['offspring', / b ?x |offspring|fecundity|daughters|плодовитост|(fertili|fecond|fecund).* m ?x /],
  ['fertility', FERTILITY],
  ['mx', / n? ?m ?x /],
  ['migration', /(?<!e|im|in)migra|(?<!э|им)миграц|迁移/],
  ['age', / (ages?|agegrp|agegroup|edad(es)?|idades?|etari[oa]s?) |^ x |возраст|年[龄齡]/],
  ['year', /^ (years?|yr|time|period[eo]?|annees?|anos?|годы?|период|年份?|年度) /],
  ['sex', /^ (sex[eo]?|gender|пол|性别) /],
  ['place', /^ (location|country|entity|region|area|geo|code|pays|pais|страна|регион|国家|地区) /],
  ['indicator', /^ (indicator( name)?|indicateur|indicador|measure|variable|показатель|指标) $/],
  ['population', / (pop|population|people|persons|count|effectifs?|poblacion|populacao) |населени|численност|人口/],
];

function wordsOf(heading: string): string {
  const spaced = folded(heading.slice(0, 200).replace(/(\p{Ll}{2})(?=\p{Lu})/gu, '$1 '));
  return ` ${spaced
    .replace(/(\d)(?=[a-z]x\b)/g, '$1 ')
    .replace(/[^\p{L}\d%‰]+/gu, ' ')
    .trim()} `;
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
  const power = /(?:per|pour|por|cada|p|на|每|x) ?(10{2,6})(?!\d)| (10{3,6}) (?!s )/.exec(words);
  if (power) return Number(power[1] ?? power[2]);
  const exponent = /\b10(?:\^-?(\d)|⁻?([²³⁴⁵⁶]))/.exec(text);
  if (exponent) return 10 ** Number((exponent[1] ?? exponent[2]).normalize('NFKC'));
  if (/(per|pour|por) (hundred thousand|100 ?k|cent mille|cien mil|cem mil)|(十|10 ?)万/.test(words)) return 1e5;
  if (/(per|pour|por) (mill|milh)/.test(words) && !/mille /.test(words)) return 1e6;
  if (/‰|(per|pour|por) ?(thousand|mille|mil) |на тысячу|промилле|千分|每千/.test(words)) return 1000;
  return /%|(per|pour|por) ?(cent|ciento|cento|centage) |процент|百分/.test(words) ? 100 : undefined;
}

function quantityIn(heading: string, words: string): Quantity | null | undefined {
  const isRate = RATE.test(words);
  const quantity = PATTERNS.find(([, pattern]) => pattern.test(words))?.[0];
  if (quantity === 'lx' && /(^|[^a-z]|n)L[_ (]?[xX]/.test(heading)) return 'Lx';
  // A year of birth goes with an age, and is not the table's year.
  if (quantity === 'year' && BIRTHS.test(words)) return null;
  // We count migrants, and a rate must not pass for a count.
  if (quantity === null || (quantity === 'migration' && isRate)) return null;
  if (quantity === 'qx' || quantity === 'offspring' || !isRate) return quantity;
  return DEATHS.test(words)
    ? 'mortality'
    : BIRTHS.test(words) && !/^(mort|lx)/.test(quantity ?? '')
      ? 'fertility'
      : quantity;
}

/** What a column's heading says that it holds, if we know the words. */
export function meaningOf(heading: string): Meaning | undefined {
  const words = wordsOf(heading);
  const [sex, per] = [sexIn(heading), baseIn(heading)];
  const order = /^ (?:births?|asfr|order|parity|h|rang|orden|ordem) ?([1-9])(?!\d)/.exec(words)?.[1];
  if (order) return { quantity: 'birth_order', order: Number(order), per };
  // An ecologist's numbers alive and survival. To a demographer, Nx and Sx are other things.
  const ecological = /^([ns])[_(]?x\)?$/.exec(heading)?.[1];
  if (ecological) return { quantity: ecological === 'n' ? 'lx' : 'survival', weak: true };
  const quantity = quantityIn(heading, words);
  if (quantity === 'fertility') {
    if (/ (high|haute|elevee|forte|alta) |высок|高/.test(words)) return { quantity: 'fertility_high', per };
    if (/ (low|basse|faible|baja|baixa) |низк|低/.test(words)) return { quantity: 'fertility_low', per };
    return { quantity, per };
  }
  // Beside a column of counts, one of percentages only repeats it.
  if (quantity) return { quantity, sex, per, weak: quantity === 'population' && !!per };
  const isOther =
    quantity === null ||
    DEATHS.test(words) ||
    BIRTHS.test(words) ||
    /migra|expos| (rates?|taux|ta[sx]as?) /.test(words);
  const isBare = (sex && words.split(' ').length < 7) || /^ (obs )?(value|valeur|valor|значение) $/.test(words);
  return isBare && !isOther ? { quantity: 'population', sex, per, bare: true, weak: !!per } : undefined;
}
