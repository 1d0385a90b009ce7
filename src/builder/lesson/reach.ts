// Whether a reader can reach a task's goal with the controls that they have. It is a search, so a find is sure and a
// failure is not.
import { formatNumber } from '../../i18n/numbers.js';
import type { Words } from '../../i18n/words.js';
import { writeSettings } from '../../figure/settings-list.js';
import { writeNumber } from '../../input/number.js';
import { spelling } from '../../input/text.js';
import { type Task, isDone, isFaulty, rangesIn, standingOf } from '../../lessons/exercises.js';
import { type Goal, endsOf, judge, numberIn } from '../../lessons/goal.js';
import type { LessonFigure, Offered, Quantity } from '../../lessons/lesson-figure.js';
import { clamp, evenly, sum } from '../../numerics/vectors.js';
import type { Pace } from '../../runtime/steps.js';
import { snapped } from '../../widget/controls/snapped.js';

/** One number that a reader can move: a slider, a place in a menu, or a cell of a matrix, a list or a path. */
interface Knob {
  control: Offered;
  start: number;
  range: readonly [from: number, to: number, step: number];
}

/** Where each knob stands. */
type Position = readonly number[];

const MOST_CELLS = 24;

/** So many figures are worked out at most, so that the outcome is the same on every machine. */
const MOST_TRIES = 1200;

function cellsOf({ value, slider }: Offered): number[] {
  if (!Array.isArray(value)) return [];
  const cells = slider ? value.map((point) => point[1]) : value.flat();
  return cells.every((cell) => typeof cell === 'number') ? cells : [];
}

function knobsOf(control: Offered): Knob[] {
  const { value, slider, options } = control;
  if (options) return [{ control, start: options.indexOf(String(value ?? '')), range: [0, options.length - 1, 1] }];
  const cells = typeof value === 'number' ? [value] : cellsOf(control);
  const top = 4 * Math.max(0.25, ...cells.filter(Number.isFinite));
  return cells.map((start) => ({ control, start, range: slider ?? [0, top, Number((top / 400).toPrecision(1))] }));
}

/** The text of a control, for some places of its knobs. */
function textFor({ value, slider, options }: Offered, numbers: number[]): string {
  const texts = numbers.map(writeNumber);
  if (options || !Array.isArray(value)) return options?.[numbers[0]] ?? texts[0];
  if (slider) return value.map(([year], i) => `${year}: ${texts[i]}`).join('; ');
  const width = Array.isArray(value[0]) ? value[0].length : texts.length;
  return texts
    .map((text, i) => (i && i % width === 0 ? `; ${text}` : ` ${text}`))
    .join('')
    .trim();
}

/** 0 where a goal is met, and nearer to 1 the further off it is. */
function gapTo(goal: Goal, quantity: Quantity, thousands: string): number {
  if (judge(quantity, goal, thousands) === true) return 0;
  const [value = NaN, [least, most]] = [numberIn(quantity), endsOf(goal, thousands)];
  const end = value < least ? least : most;
  const gap = Math.abs(value - end) / (Math.abs(end) || 1);
  return gap >= 0 ? 1 - 1 / (1 + Math.log1p(gap)) : 1;
}

class Search {
  /** The least and the greatest that the task's value has been. */
  readonly seen = [Infinity, -Infinity];
  /** The settings that do it, once they are found. */
  found?: string;
  readonly #figure: LessonFigure;
  readonly #task: Task;
  readonly #words: Words;
  readonly #pace: Pace;
  readonly #knobs: Knob[];
  #tries = 0;

  constructor(figure: LessonFigure, task: Task, controls: Offered[], words: Words, pace: Pace) {
    [this.#figure, this.#task, this.#words, this.#pace] = [figure, task, words, pace];
    this.#knobs = controls.flatMap(knobsOf);
  }

  /** How far some settings leave the reader from the goal. */
  async gapAt(settings: string): Promise<number> {
    if (this.found !== undefined || this.#tries++ > MOST_TRIES) return Infinity;
    await this.#pace(0);
    const figure = this.#figure.with(settings);
    const standing = 'reason' in figure ? undefined : standingOf(this.#task, figure.value, figure, this.#words);
    if ('reason' in figure || !standing || isFaulty(standing) || standing.forbidden.length) return Infinity;
    if (isDone(standing)) this.found = settings;
    const value = numberIn(standing.value) ?? NaN;
    if (Number.isFinite(value)) this.seen.splice(0, 2, Math.min(this.seen[0], value), Math.max(this.seen[1], value));
    const goals = [[this.#task.name ?? '', this.#task] as const, ...rangesIn(this.#task.also)];
    return sum(goals.map(([name, goal]) => gapTo(goal, figure.value(name) as Quantity, this.#words.thousands)));
  }

  /** Each knob alone, since that is what a task most often needs; and then each in turn, from the best so far. */
  async byHand(): Promise<void> {
    const start = this.#knobs.map((knob) => knob.start);
    for (const k of this.#movable) await this.#along(start, k, this.#knobs[k].range);
    let position: Position = start;
    for (const k of this.#movable.length > 1 ? [...this.#movable, ...this.#movable] : [])
      position = await this.#along(position, k, this.#knobs[k].range);
  }

  /** A typed number may lie between a slider's steps, or beyond its ends. */
  async byTyping(): Promise<void> {
    this.#tries = MOST_TRIES / 2;
    const start = this.#knobs.map((knob) => knob.start);
    for (const k of this.#movable.filter((one) => !this.#knobs[one].control.options)) {
      const [from, to, step] = this.#knobs[k].range;
      await this.#along(start, k, [from, to, step / 100]);
      await this.#along(start, k, [Math.min(50 * from, 0), 50 * to, step]);
    }
  }

  /** Of a large matrix, the cells that are not 0. */
  get #movable(): number[] {
    const all = [...this.#knobs.keys()];
    return all.length > MOST_CELLS ? all.filter((k) => this.#knobs[k].start || this.#knobs[k].control.slider) : all;
  }

  /** The best place for one knob: a look along its whole range, and then ever closer ones round the best. */
  async #along(position: Position, k: number, [from, to, step]: Knob['range']): Promise<Position> {
    const at = (value: number): Position => position.map((one, i) => (i === k ? value : one));
    const gaps = new Map([[position[k], await this.gapAt(this.#settingsAt(position))]]);
    let best = position[k];
    // A word has no nearer and further, so its one look must be a close one.
    for (let [low, high, count] = [from, to, this.#task.equals ? 48 : 12]; ; count = 6) {
      const values = evenly(low, high, count).map((value) => clamp(snapped(value, step), from, to));
      for (const value of values) {
        if (!gaps.has(value)) gaps.set(value, await this.gapAt(this.#settingsAt(at(value))));
        if (Number(gaps.get(value)) < Number(gaps.get(best))) best = value;
      }
      const spacing = (high - low) / count;
      if (spacing <= step || new Set(gaps.values()).size === 1) return at(best);
      [low, high] = [best - spacing, best + spacing];
    }
  }

  #settingsAt(position: Position): string {
    const moved = new Set(this.#knobs.flatMap(({ control, start }, k) => (position[k] === start ? [] : control)));
    const numbersOf = (control: Offered): number[] => position.filter((_, k) => this.#knobs[k].control === control);
    return writeSettings([...moved].map((control) => [control.attribute, textFor(control, numbersOf(control))]));
  }
}

/** What the reader can do to a figure. */
export interface Means {
  /** Its own, and those of its group. */
  controls: Offered[];
  /** The settings of its steps. */
  steps: string[];
}

/** What to tell the author. It is a warning unless the goal can be reached by hand. */
export async function reachOf(
  task: Task,
  figure: LessonFigure,
  { controls, steps }: Means,
  words: Words,
  pace: Pace,
): Promise<{ text: string; isWarning: boolean }> {
  const only = task.only?.match(/[^\s,;]+/g)?.map(spelling);
  const allowed = controls.filter(({ attribute }) => only?.includes(spelling(attribute)) ?? true);
  const search = new Search(figure, task, allowed, words, pace);
  for (const settings of steps) await search.gapAt(settings);
  if (search.found)
    return { text: `A step of the lesson (${search.found}) does this task for the reader.`, isWarning: true };
  await search.byHand();
  if (search.found) return { text: `It can be done: ${search.found}.`, isWarning: false };
  const [least, most] = search.seen;
  await search.byTyping();
  if (search.found)
    return {
      text: `No slider stops at this goal, but typing reaches it: ${search.found}. Say so in a hint.`,
      isWarning: true,
    };

  const { label, unit } = figure.value(task.name ?? '') as Quantity;
  const span = [least, most].map((value) => formatNumber('en', value, unit)).join(' to ');
  const moves =
    least < most ? ` They took “${label}” from ${span}.` : least === most ? ` None of them moves “${label}”.` : '';
  const untried = allowed.some(({ attribute }) => attribute === 'country') ? ' Other countries were not tried.' : '';
  const text = allowed.length
    ? `No control was found to reach this goal.${moves}${untried}`
    : 'No control can reach this goal: the reader has none that they may use.';
  return { text, isWarning: true };
}
