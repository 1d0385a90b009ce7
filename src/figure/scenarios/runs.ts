// The runs that are drawn, in their order, each with its name and its line.
import type { Style } from '../../charts/types.js';
import { marked, runsOf } from '../../i18n/rich-text.js';
import type { Pairs } from '../../input/pairs.js';
import { spelling } from '../../input/text.js';
import type { Scene } from '../definition.js';
import type { Figure, Run } from '../figure.js';
import { valueText } from '../notes.js';
import { colours } from '../palette.js';
import { offeredControls, settingOf } from '../settings.js';
import { readEntries } from './list.js';
import type { Solved } from './solving.js';
import { linesOf, pickedBy, settable } from './variants.js';

export interface NamedRun extends Run {
  style: Style;
  /** Absent from the figure's own. */
  solved?: Solved;
  /** It is the figure's own, or a scenario that is just the same and stands for it. */
  isOwn: boolean;
}

const OWN: Style = { colour: colours.accent, width: 2.75 };

/** Every hue has a meaning of its own in the kit, so scenarios are in the text's colour, and differ by their dashes. */
const LINES: Style[] = [
  { width: 1.75, dash: '7 5' },
  { width: 2.25, dash: '0.1 4.5' },
  { width: 1.75, dash: '10 4 0.1 4' },
  { width: 1.25 },
  { width: 1.5, dash: '2.5 4' },
  { width: 1.5, dash: '15 5' },
  { width: 1.5, dash: '8 4 0.1 4 0.1 4' },
  { width: 3.5, opacity: 0.4 },
];

/** The symbol at the end of a label: *r*, or *b*₁. */
function symbolIn(label: string): string | undefined {
  const runs = runsOf(label);
  const at = runs.findIndex(({ italic }) => italic);
  const after = runs
    .slice(at + 1)
    .map(({ text }) => text)
    .join('');
  return at < 0 || /\s/.test(after) ? undefined : marked('*_*').replace('_', () => runs[at].text) + after;
}

/** A value in a few words that could name a line: “r = 0.3”, “Chad”, “Life expectancy: 50 years”. Nothing, for a matrix or the like. */
function shortName(figure: Figure, name: string): { text: string; isLong?: boolean } | undefined {
  const { definition, scene, words, values } = figure;
  const setting = settingOf(figure, name);
  const { value, parameter, label, options, hidden, idle } = setting;
  if (scene?.words.withheld?.names.includes(name)) return undefined;
  if (name === 'where' || name === 'columns') {
    const pairs = (values[name] ?? []) as Pairs;
    const picked = name === 'where' ? pairs : pickedBy(pairs);
    return picked.length ? { text: picked.map(([, text]) => text).join(', ') } : undefined;
  }
  if (name === 'preset' || (name === 'country' && !value)) {
    const subject = scene && definition.subject?.(scene, '')[0];
    return subject ? { text: subject } : undefined;
  }
  if (hidden || idle) return undefined;
  if (name === 'country' || options || parameter.unit === 'year')
    return value === undefined ? undefined : { text: valueText(setting) };
  if (typeof value !== 'number') return undefined;
  const symbol = symbolIn(words.t(label));
  if (symbol) return { text: `${symbol}\u00a0=\u00a0${words.exact(Number(value.toPrecision(4)), parameter.unit)}` };
  return { text: words.t('pair', { name: words.t(label), value: valueText(setting) }), isLong: true };
}

/** One value, or two short ones. */
export function nameFor(figure: Figure, names: readonly string[]): string | undefined {
  const parts = names.length < 3 ? names.map((name) => shortName(figure, name)) : [];
  const isGood = parts.every((part) => part && !(part.isLong && parts.length > 1));
  return (isGood && [...new Set(parts.map((part) => part?.text))].join(', ')) || undefined;
}

/** The figure's own run goes by its values for what the scenarios set. */
function ownName(figure: Figure, solved: Solved[]): string {
  const set = settable(figure.parameters).filter((name) => solved.some(({ named }) => named.has(name)));
  const name = solved.every(({ list }) => list === 'scenarios') && nameFor(figure, set);
  const isTaken = name && solved.some(({ entry }) => spelling(entry.label) === spelling(name));
  return (!isTaken && name) || figure.words.t('ownRun');
}

/** Whether two figures have the same value in force. */
export function agreeOn(name: string, one: Figure, other: Figure): boolean {
  const [a, b] = [one, other].map((figure) => {
    const value = figure.valueOf(name);
    return figure.parameters[name]?.editor === 'country' && value
      ? figure.input.countries?.(String(value))
      : JSON.stringify(value);
  });
  return a === b;
}

const hasControls = (figure: Figure): boolean =>
  !!figure.values.group ||
  Object.keys(figure.definition.views).some((view) =>
    Object.values(offeredControls(figure, view))
      .flat()
      .some((name) => !figure.parameters[name].role),
  );

/**
 * The scenario that is just the figure itself, and so stands for it. One that a slider merely passes through does not
 * count, or a panel would come and go in the drag.
 */
function twinOf(figure: Figure, solved: Solved[]): Solved | undefined {
  const scenarios = solved.filter(({ list }) => list === 'scenarios');
  const isStill = figure.values.controls && !hasControls(figure);
  const isSame = ({ named, figure: other }: Solved): boolean =>
    [...named.keys(), ...settable(figure.parameters)].every(
      (name) => name === 'where' || agreeOn(name, figure, other),
    ) &&
    String(figure.data?.choices.map(({ chosen }) => chosen)) ===
      String(other.data?.choices.map(({ chosen }) => chosen));
  return (
    scenarios.find(({ named }) => !named.size) ??
    scenarios.find((one) => (isStill || !one.entry.settings) && isSame(one))
  );
}

/** A run at another moment than the figure's says so, unless its name does. */
function withMoment({ list, entry: { label }, figure, scene: { time }, named }: Solved, own: Scene): string {
  const { timeName = '', words, adjustments } = figure;
  if (
    time === own.time ||
    adjustments()[timeName]?.idle ||
    adjustments()[timeName]?.hidden ||
    label.includes(String(time)) ||
    (list === 'scenarios' && named.has(timeName) && !/\d/.test(label) && timeName !== 'year')
  )
    return label;
  const moment = words.number(time, 'year');
  return words.t('withUnit', { name: label, unit: timeName === 'year' ? moment : `${words.t(timeName)} ${moment}` });
}

/** @param scene The figure's own. The others take its look, and keep to themselves whatever it does. */
export function namedRuns(figure: Figure, scene: Scene, solved: Solved[]): NamedRun[] {
  const { parameters, values } = figure;
  const { words, shownOf, peers } = scene;
  const look = Object.fromEntries(Object.entries(values).filter(([name]) => parameters[name].role === 'look'));
  const twin = twinOf(figure, solved);
  const isLive = (one: Solved): boolean => one === twin && hasControls(figure);
  const authors = solved.filter((one) => one.list === 'scenarios' && !isLive(one));
  const kept = readEntries(values.kept, 'kept');
  const lineOf = (one: Solved): number =>
    one.list === 'kept'
      ? authors.length + linesOf(kept)[kept.findIndex(({ label }) => label === one.entry.label)] - 1
      : authors.indexOf(one);
  const runs = solved.map((one): NamedRun => {
    if (isLive(one)) return { name: one.entry.label, figure, scene, style: OWN, isOwn: true };
    const shown = { ...one.scene, words, shownOf, peers, look: { ...one.scene.look, ...look } };
    return {
      name: withMoment(one, scene),
      figure: one.figure,
      scene: shown,
      style: LINES[lineOf(one) % LINES.length],
      solved: one,
      isOwn: one === twin,
    };
  });
  return twin ? runs : [{ name: ownName(figure, solved), figure, scene, style: OWN, isOwn: true }, ...runs];
}
