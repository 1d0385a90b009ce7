import { InputError, within } from '../../input/errors.js';
import type { Thousands } from '../../input/number.js';
import type { Sex } from '../../input/sex-words.js';
import { lazy } from '../../runtime/memo.js';
import { type Meaning, type Role, isBare, meaningOf, roleOf } from '../labels/meaning.js';
import { initialsAmong, isBothSexes, sexIn } from '../labels/sexes.js';
import { baseIn, multipleIn } from '../labels/units.js';
import { says, uncamelled, without } from '../labels/words.js';
import { isYear, periodIn, yearIn, yearOf } from '../labels/years.js';
import type { Panel } from '../layout/panels.js';
import { isAgeAtDeath } from '../layout/people.js';
import { type Label, type Series, isCount } from '../series.js';
import { ageUnitOf } from './age-unit.js';
import type { Named, Names } from './authors-names.js';
import { NumberParser, withZeros, yearsLeftOut } from './numbers.js';
import { type RowLabel, handleOf } from './row-labels.js';
import type { Absent, Strip } from './strips.js';
import { tile } from './tiling.js';

/** Reads a column of sexes. `null` is for a label that is neither sex nor both. */
export function sexParser(
  { values, name }: RowLabel,
  names: Names,
  agesHeading: string,
): (text: string) => Sex | undefined | null {
  const initial = initialsAmong(values, agesHeading);
  // 1 and 2 are the codes of ISO/IEC 5218. With 0 and 1 alone, either could be the men.
  const coded = (text: string): Sex | undefined =>
    values.includes('0') && !values.includes('2') ? undefined : (['male', 'female'] as const)[Number(text) - 1];
  const read = (text: string): Sex | undefined | null => {
    const sex = names.sexOf(text) ?? sexIn(text) ?? initial(text) ?? coded(text);
    return sex === 'both' ? undefined : (sex ?? (isBothSexes(text) ? undefined : null));
  };
  const strange = values.filter((text) => read(text) === null && !says(text, 'unknown'));
  if (strange.length && new Set(values.map(read).filter(Boolean)).size < 2) {
    const [male, female = '…'] = values.filter((text) => read(text) === null || text === '0');
    throw new InputError('notSex', { text: strange[0], male, female }, { column: name });
  }
  return read;
}

/** The lowest line that names a quantity decides, so that "Mortality" above "Age, Men, Women" yields to none of them. */
function meaningAmong(lines: string[]): Meaning {
  const filled = [...new Set(lines)].filter(Boolean);
  const readings = filled.map((_, n) => meaningOf(filled.slice(n).join(' '))).reverse();
  const lowest = readings.find(({ quantity }) => quantity) ?? {};
  // "Probability" above "of dying" is one phrase, and so is "Deaths" above "per 1,000 people".
  const phrase = readings.find((one) => one.quantity && one.quantity !== 'other' && !isCount(one));
  const isPart =
    isCount(lowest) &&
    !lowest.symbol &&
    (says(filled.join(' '), 'rate', 'per', 'probability') || !!baseIn(filled.join(' ')));
  return (isPart && phrase) || lowest;
}

/** A heading's words, without its sex and year. They tell apart columns of one kind. */
function restOf(heading: string): string {
  const words = uncamelled(heading).split(/[^\p{L}\p{M}\d]+/u);
  const kept = words.map((word) =>
    sexIn(word) || yearIn(word) ? without(word, 'male', 'female').replace(/\d{4}/g, '').trim() : word,
  );
  return kept.filter((word) => word.length > 1 || /\d/.test(word)).join(' ');
}

/** A strip's words: its own heading, the labels that each say several things, and its label for each role. */
interface Said extends Partial<Record<Role, string>> {
  own: string;
  mixed: string[];
}

function saidOf({ lines, labels }: Strip): Said {
  const said: Said = { own: [...new Set(lines)].filter(Boolean).join(' '), mixed: [] };
  for (const [{ role, isMixed }, text] of labels) {
    if (isMixed || role === 'indicator') said.mixed.push(text);
    if (role && (!isMixed || role === 'indicator')) said[role] ??= text;
  }
  return said;
}

/** A year in the heading outranks a column of years. `period` is for a year that has no label of its own. */
function dateOf({ own, mixed, year: label }: Said): { year: number | null; period?: string } {
  if (label && !yearIn(own)) {
    const year = yearOf(label);
    if (year === undefined) throw new InputError('notYear', { text: label });
    return { year };
  }
  const dated = [own, ...mixed].find(yearIn);
  return dated ? { year: yearIn(dated) ?? null, period: periodIn(dated) } : { year: null };
}

const hasAnyone = ({ rows, field }: Strip): boolean =>
  !field || rows.some(({ cells }) => /[1-9]/.test(cells[field.index] ?? ''));

/** Words that name a quantity only in a table of stages. */
const OF_STAGES = ['duration', 'staying', 'growing'] as const;

type Identity = Pick<Series, 'heading' | 'handle' | 'bare'> & { meaning: Meaning; named?: Named };

/** Gives each strip of a panel what its labels say in words: its quantity, sex, year and unit. */
export class Describer {
  /** The line of the first row that has numbers for neither sex. */
  stray?: number;
  /** Years that the HMD gives twice, as "1925-" and "1925+", because the borders moved. */
  readonly movedYears = new Set<number>();
  readonly #panel: Panel;
  readonly #names: Names;
  readonly #name: string;
  readonly #sexOfLabel?: ReturnType<typeof sexParser>;
  readonly #sexOfHeading: (heading: string) => Sex | undefined;
  readonly #numbers: NumberParser;
  readonly #isHeaded: boolean;
  readonly #hasBareHeading: boolean;
  readonly #hasWomensY: boolean;
  readonly #ageUnit = lazy(() => ageUnitOf(this.#panel));

  constructor(panel: Panel, rowLabels: RowLabel[], strips: Strip[], names: Names, name: string, language: Thousands) {
    this.#panel = panel;
    this.#names = names;
    this.#name = name;
    const sexes = rowLabels.find(({ role, isMixed }) => role === 'sex' && !isMixed);
    const agesHeading = panel.axis.heading ?? '';
    this.#sexOfLabel = sexes && sexParser(sexes, names, agesHeading);
    this.#numbers = new NumberParser(panel, rowLabels, name, language);
    const headings = [...new Set(strips.slice(0, 1000).map(({ lines }) => lines.filter(Boolean).join(' ')))];
    // Beside survival, or a column of sexes, a lone F or m is a life table's symbol.
    const isLifeTable = headings.some((heading) => /^(lx|survival|qx)$/.test(meaningOf(heading).quantity ?? ''));
    const initial = initialsAmong(headings, agesHeading);
    const hasPair = new Set(headings.map(initial).filter(Boolean)).size > 1;
    const areSymbols = !hasPair && (isLifeTable || !!sexes);
    this.#sexOfHeading = (heading) => (heading.length === 1 && areSymbols ? undefined : initial(heading));
    this.#isHeaded = headings.some(Boolean);
    this.#hasWomensY = headings.some((heading) => /^[ql]_?y$/.test(heading));
    this.#hasBareHeading = headings.some((heading) => this.#isBare(heading, true));
  }

  /** Among columns that have headings, one that has none holds the rows' numbers. */
  #isBare(heading: string, runsDown: boolean): boolean {
    if (!heading) return !runsDown || !this.#isHeaded;
    const namesSex =
      !!this.#names.sexOf(heading) ||
      !!this.#sexOfHeading(heading) ||
      (!!sexIn(heading) && heading.split(' ').length < 6);
    return (namesSex && heading.length === 1) || ((namesSex || isBare(heading)) && !meaningOf(heading).quantity);
  }

  /** Nothing for a strip that is for neither sex, or for a year within borders that have since moved. */
  describe(strip: Strip): Series | undefined {
    const { lines, field, rows } = strip;
    const said = saidOf(strip);
    const labelledSex = said.sex === undefined ? undefined : this.#sexOfLabel?.(said.sex);
    if (labelledSex === null && hasAnyone(strip)) this.stray ??= rows[0].line;
    const [, moved] = /^(\d+)-$/.exec(said.year ?? '') ?? [];
    if (moved) this.movedYears.add(Number(moved));
    if (labelledSex === null || moved) return undefined;

    const name = this.#name;
    const { named, meaning, ...identity } = this.#identify(strip, said);
    const sex = named?.sex ?? this.#sexOf(said, labelledSex) ?? (meaning.symbol === 'W' ? 'female' : undefined);
    const { year, period } = within({ name, row: rows[0].line }, () => dateOf(said));
    const labels: Label[] = [
      ...strip.labels.map(([rowLabel, text]) => ({
        name: rowLabel.name,
        role: rowLabel.role,
        from: rowLabel.from,
        text,
      })),
      ...this.#headingLabels(lines, said.own),
    ];
    if (period !== undefined) labels.push({ name: 'Year', role: 'year', from: 'heading', text: period });
    if (sex && !labelledSex) labels.push({ name: 'Sex', role: 'sex', from: 'heading', text: sex });

    const units = [said.own, ...said.mixed, said.unit ?? ''];
    const areCounts = !meaning.quantity || isCount(meaning) || /^[lL]x$/.test(meaning.quantity);
    const { timeUnit, doubt } = this.#ageUnit();
    const guesses = [doubt ?? [], this.#panel.sheet.remark ?? []].flat();
    const observations = lazy(() => {
      const written = within({ name }, () => this.#numbers.observe(strip, areCounts, guesses));
      const areAtDeath = named?.quantity === 'dx' || isAgeAtDeath(this.#panel.axis.heading);
      const absent = (): Absent[] =>
        areAtDeath && yearsLeftOut(written).length ? yearsLeftOut(written) : (strip.absent?.() ?? []);
      const couldBeTally = isCount(meaning) || !meaning.quantity || meaning.symbol === 'n' || meaning.quantity === 'dx';
      return couldBeTally ? withZeros(written, absent, said.sex, guesses) : written;
    });
    return {
      ...meaning,
      ...identity,
      name,
      panel: this.#panel,
      rows,
      field,
      labels,
      sex,
      year,
      named: !!named,
      per: named?.per ?? units.map(baseIn).find(Boolean),
      unit: named?.unit ?? units.map(multipleIn).find(Boolean) ?? powerIn(strip),
      timeUnit,
      guesses: () => guesses,
      observations,
      tiling: lazy(() => within({ name }, () => tile(observations()))),
    };
  }

  /** What a strip holds, and what it is called: by the author's word, or else its heading's, or else its rows'. */
  #identify({ lines, field }: Strip, { own, mixed, indicator }: Said): Identity {
    const bare = this.#isBare(own, !!field);
    const hasInitial = !!this.#sexOfHeading(own);
    const headed = meaningAmong(lines.filter((line) => !hasInitial || line.length > 1));
    // Beside a column called "Value", no other holds what the rows name.
    const followsRows = !headed.quantity && (bare || !field || !this.#hasBareHeading);
    const measure = followsRows || (headed.quantity === 'population' && says(own, 'value')) ? indicator : undefined;
    const stated = measure ? meaningOf(measure) : followsRows ? meaningAmong(mixed) : headed;

    const aliases = [own, ...lines, ...(indicator ? [indicator] : []), ...(bare ? ['value'] : [])];
    const named = this.#names.of(aliases, field?.index);
    const column = field && handleOf(field, this.#panel);
    const heading = measure || own || (column ?? 'value');
    const ofStage = this.#panel.axis.areStages ? OF_STAGES.find((concept) => says(heading, concept)) : undefined;
    return {
      named,
      meaning: named?.quantity
        ? { quantity: named.quantity, order: named.order, daughters: named.daughters || stated.daughters }
        : { ...stated, quantity: ofStage ?? stated.quantity },
      heading,
      handle: measure || (column ?? heading),
      bare: !!named || (bare && (!measure || isBare(measure))),
    };
  }

  #sexOf({ own, mixed }: Said, labelled?: Sex): Sex | undefined {
    const told = [own, ...mixed].map((text) => this.#names.sexOf(text)).find(Boolean);
    if (told) return told === 'both' ? undefined : told;
    // To an actuary qy is for women, and qx beside it for men.
    const actuarys = this.#hasWomensY && /^[ql]_?[xy]$/.test(own) ? (own.endsWith('y') ? 'female' : 'male') : undefined;
    return sexIn(own) ?? this.#sexOfHeading(own) ?? labelled ?? mixed.map(sexIn).find(Boolean) ?? actuarys;
  }

  /** A line of headings that has a name of its own at its left, as "Geography" may, goes by that too. */
  #headingLabels(lines: string[], own: string): Label[] {
    const { fields, axis } = this.#panel;
    const stubs = fields[axis.runs === 'down' ? axis.at : 0].lines;
    const named = lines.flatMap((text, n): Label[] => {
      const role = roleOf(stubs[n] ?? '');
      return text && !isYear(text) && (role === 'place' || role === 'variant')
        ? [{ name: stubs[n], role, from: 'heading', text }]
        : [];
    });
    return [...named, { name: 'Column', from: 'heading', text: restOf(own) }];
  }
}

/** SDMX gives a unit as a power of ten, under UNIT_MULT. */
function powerIn({ labels }: Strip): number | undefined {
  const power = labels.find(([{ name }]) => /^unit.?mult/i.test(name))?.[1];
  return power && /^\d/.test(power) ? 10 ** parseInt(power) : undefined;
}
