// From one entry of a list to the inputs of its figure.
import { InputError } from '../../input/errors.js';
import { type Pairs, writePairs } from '../../input/pairs.js';
import { spelling } from '../../input/text.js';
import { keyFor } from '../../runtime/hash.js';
import { memoEach } from '../../runtime/memo.js';
import { NO_TABLES, type Tables } from '../data/tables.js';
import { type Scene, presetCalled, textsOfPreset } from '../definition.js';
import type { Figure, FigureInput } from '../figure.js';
import { type Texts, withChanges } from '../layers.js';
import { type Parameters, attributeFor, isDeclared } from '../parameter.js';
import { type Entry, placeAndYear, plainName, settingTwice } from './list.js';

export interface Variant {
  /** The texts that the entry gives, by parameter. An empty one is for a value that is not given. */
  named: Texts;
  /** Values of the figure's own that it does not follow, though it does not name them. */
  unfollowed: string[];
  input: Pick<FigureInput, 'layers' | 'tables'>;
}

/** In a kept run: which table it was made with, if any. */
export const TABLE = 'table';

/** In a kept run: which of the lines for kept runs it has, from 1. */
export const LINE = 'line';

/** For each kept run, the line that it names, or else the first that is free. */
export function linesOf(kept: readonly Entry[]): number[] {
  const lines = kept.map(({ settings }) => Math.floor(Math.abs(Number(settings?.get(LINE)))) || 0);
  const firstFree = (from = 1): number => (lines.includes(from) ? firstFree(from + 1) : from);
  for (const i of lines.keys()) lines[i] ||= firstFree();
  return lines;
}

/** What a scenario may set: the model and the moment, but not the look, and nothing that would have to be fetched. */
export const settable = memoEach((parameters: Parameters): string[] =>
  Object.keys(parameters).filter((name) => parameters[name].role !== 'look' && name !== 'src'),
);

export const isKept = ({ parameters }: Figure, name: string): boolean =>
  name !== 'src' && (parameters[name]?.isKept ?? !parameters[name]?.role);

/** An author's table may be mended later, and is still the same. A reader's is known by its content. */
export const markOfTables = memoEach(({ from, content }: Tables): string | undefined =>
  from === 'reader' && Array.isArray(content) ? keyFor(content.map(({ text }) => text)) : from,
);

/** The fault of a setting that a figure does not have. */
export const notSettable = ({ parameters }: Figure, text: string): InputError =>
  new InputError('notChoice', { text, choices: settable(parameters).map(attributeFor).join(', ') });

/** A scenario may have equations of its own, so whether it has an author's symbol is known only once it is solved. */
function byParameter(figure: Figure, settings: ReadonlyMap<string, string>): Map<string, string> {
  const { parameters, definition } = figure;
  const names = new Map(settable(parameters).map((name) => [attributeFor(name), name]));
  const texts = new Map<string, string>();
  for (const [given, text] of settings) {
    const usual = names.get(plainName(given));
    const name = names.get(given) ?? (usual && !isDeclared(usual) ? usual : definition.declaring?.nameFor(given));
    if (!name) throw notSettable(figure, plainName(given));
    if (texts.has(name)) throw settingTwice(attributeFor(name));
    texts.set(name, text);
  }
  return texts;
}

/** `where` with one of a table's labels in the place of the one that is chosen. Nothing, if it has no such label. */
function whereWith({ data }: Figure, where: Pairs, label: string): Pairs | undefined {
  const choice = data?.choices.find(({ values }) => values.some((value) => spelling(value) === spelling(label)));
  const choosesIt = ([name, text]: Pairs[number]): boolean =>
    spelling(name) === spelling(choice?.name ?? '') || spelling(choice?.chosen ?? '').includes(spelling(text));
  return choice && [...where.filter((term) => !choosesIt(term)), [choice.name, label]];
}

/** What `columns` picks to be shown, as against the years or the ages. */
export const pickedBy = (columns: Pairs): Pairs => columns.filter(([role]) => !/^(year|age)$/i.test(role));

/** `columns` with another of a table's headings in the place of the one that it picks. Nothing, if there is no such heading. */
function columnsWith({ values, data }: Figure, label: string): Pairs | undefined {
  const columns = (values.columns as Pairs | undefined) ?? [];
  const picked = pickedBy(columns);
  const headings = [
    ...(data?.asRead ?? []).flatMap((table) => table.columns.map(({ heading }) => heading)),
    ...(data?.tables ?? []).flatMap(({ panel }) => panel.fields.flatMap(({ heading, lines }) => [heading, ...lines])),
  ];
  if (
    picked.length !== 1 ||
    /^[\d\s]+$/.test(label) ||
    !headings.some((heading) => spelling(heading) === spelling(label))
  )
    return undefined;
  return columns.map((pair) => (pair === picked[0] ? [pair[0], label] : pair));
}

/** A place or a year is looked for in the figure's tables first, and then among the countries. */
function standingFor(figure: Figure, label: string): Map<string, string> {
  const { parameters, values, timeName, definition } = figure;
  const own = (values.where as Pairs | undefined) ?? [];
  const whole = timeName === 'year' && /^\d{4}$/.test(label) ? undefined : whereWith(figure, own, label);
  if (whole) return new Map([['where', writePairs(whole)]]);
  const columns = columnsWith(figure, label);
  if (columns) return new Map([['columns', writePairs(columns)]]);

  const { place, year } = placeAndYear(label);
  if ((place && !parameters.country) || (year && !parameters.year)) {
    const name = definition.shown.controls.find((one) => parameters[one].slider) ?? '';
    const [from = 0, to = 1] = parameters[name]?.slider ?? [];
    throw new InputError('notPair', {
      wording: 'noSettings',
      example: `${label}: ${attributeFor(name)}=${(from + to) / 2}`,
    });
  }
  const ofPlace = place ? whereWith(figure, own, place) : undefined;
  const ofYear =
    year && timeName !== 'year' && (ofPlace ?? !place) ? whereWith(figure, ofPlace ?? own, year) : undefined;
  const where = ofYear ?? ofPlace;
  const texts = { country: !ofPlace && place, year: !ofYear && year, where: where && writePairs(where) };
  return new Map(Object.entries(texts).filter((entry): entry is [string, string] => !!entry[1]));
}

/** What a reader's change brought along with it is no more a scenario's concern than the change itself. */
function broughtAlong(figure: Figure, named: Texts): string[] {
  const { definition, texts } = figure;
  const isReaders = (name: string): boolean => texts.get(name)?.origin === 'reader';
  const changed = [...named.keys()].filter(isReaders);
  const before = changed.length && definition.alongWith ? figure.before()?.scene : undefined;
  if (!before) return [];
  const last: Scene = { ...before, time: definition.timeline?.(before.solution).range[1] ?? 0 };
  const along = changed.flatMap((name) =>
    Object.keys(definition.alongWith?.(last, { [name]: texts.get(name)?.text ?? null }) ?? {}),
  );
  return along.filter((name) => isReaders(name) && !named.has(name) && isKept(figure, name));
}

/** An example or a country gives many values at once, and the figure's own values for those would hide them. */
function givenOtherwise(figure: Figure, named: Texts): string[] {
  const { definition, parameters, values } = figure;
  const ofPreset = [...textsOfPreset(definition.presets[presetCalled(definition, named.get('preset')) ?? '']).keys()];
  const rivals = settable(parameters).filter((name) =>
    [name, ...(parameters[name].replaces ?? []), ...(parameters[name].gives ?? [])].some((one) =>
      ofPreset.includes(one),
    ),
  );
  // Beside a country of the figure's own, such values are changes to it, and are made to every country alike.
  const ofCountry =
    named.get('country') && !values.country ? [...(parameters.country.gives ?? []), 'where', 'columns', 'sexes'] : [];
  return [...rivals, ...ofCountry].filter((name) => name in parameters && isKept(figure, name));
}

const without = (texts: Texts, names: readonly string[]): Texts =>
  new Map([...texts].filter(([name]) => !names.includes(name)));

/** The figure with a scenario's values set, as a script would set them. All else follows the figure. */
export function scenarioOf(figure: Figure, { label, settings }: Entry): Variant {
  const { definition, parameters, input, texts } = figure;
  const named = settings ? byParameter(figure, settings) : standingFor(figure, label);
  const inForce = new Map([...[...texts].map(([name, { text }]) => [name, text] as const), ...named]);
  for (const [name, text] of [...named]) {
    const meant = parameters[name]?.meantFor?.(text, inForce);
    if (meant && !named.has(meant)) named.set(meant, text).delete(name);
  }
  const unfollowed = broughtAlong(figure, named);
  const blank = [...named].flatMap(([name, text]) => (text ? [] : name));
  const hidden = [...blank, ...givenOtherwise(figure, named), 'baseline'];
  const { attributes, group, edits, scripted } = input.layers;
  const followed = new Map([
    ...without(edits, [...hidden, ...unfollowed]),
    ...[...scripted].filter(([name]) => unfollowed.includes(name)),
  ]);
  const own = {
    ...input.layers,
    attributes: without(attributes, hidden),
    group: group && { ...group, attributes: without(group.attributes, hidden) },
    edits: followed,
  };
  const layers = withChanges(definition, own, Object.fromEntries(without(named, blank)));
  const hasOwnData = named.get('country') || named.get('preset');
  return {
    named,
    unfollowed,
    input: {
      layers: {
        ...layers,
        scripted: layers.edits,
        opening: layers.edits,
        unset: blank.filter((name) => name !== 'preset'),
      },
      tables: hasOwnData ? NO_TABLES : input.tables,
    },
  };
}

/** A kept run is a whole figure of its own, and follows only what is not kept: the look, the moment and the time span. */
export function keptRunOf(figure: Figure, { settings = new Map() }: Entry): Variant {
  const { input, texts } = figure;
  const table = settings.get(TABLE);
  if (table && table !== markOfTables(input.tables)) throw new InputError('conflict', { wording: 'otherData' });
  const named = byParameter(figure, without(settings, [TABLE, LINE]));
  const isFollowed = (name: string): boolean =>
    !isKept(figure, name) && !named.has(name) && name !== 'baseline' && !figure.parameters[name].spreads;
  const edits = new Map(
    [...texts].flatMap(([name, { text, origin }]) => (origin !== 'preset' && isFollowed(name) ? [[name, text]] : [])),
  );
  // As attributes, its values must be laid over the table, whoever has given that.
  const tables: Tables = table ? asAuthors(input.tables) : NO_TABLES;
  return {
    named,
    unfollowed: [],
    input: { layers: { attributes: named, edits, scripted: edits, opening: edits }, tables },
  };
}

const asAuthors = memoEach((tables: Tables): Tables => ({ ...tables, from: 'author' }));
