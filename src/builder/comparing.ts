// The author's two shortcuts for comparing: a press that keeps the figure as a scenario, and a note placed by pointing.
import type { Point } from '../charts/types.js';
import type { Figure } from '../figure/figure.js';
import { textOfPlace } from '../figure/framing/axis-values.js';
import { writeAnnotation } from '../figure/framing/lists.js';
import { presentAsScenario, settingsToHold } from '../figure/scenarios/authoring.js';
import { type Entry, readEntries, writeEntries } from '../figure/scenarios/list.js';
import type { DrawnView } from '../figure/views.js';
import { InputError } from '../input/errors.js';
import { FOR_BUILDER } from '../page/live-value.js';
import type { FigureElement } from '../widget/figure-element.js';
import { pixelOf } from '../widget/screen/pointer.js';
import { make, partOf } from './dom.js';

interface Owner {
  preview(): FigureElement;
  /** Adds an item to the end of a field's list. */
  append(attribute: 'scenarios' | 'annotations', item: string): void;
}

type Kind = 'point' | 'upright' | 'level' | 'band';

const ASKING: Record<Kind, string> = {
  point: 'Now press the point on the chart.',
  upright: 'Now press the chart where the line is to stand.',
  level: 'Now press the chart at the height of the line.',
  band: 'Now drag across the chart, from one edge of the band to the other.',
};

/** A drag that is shorter than this, in pixels, is a press. */
const LEAST_DRAG = 5;

/** The places for an annotation between two pixels, as text. Nothing, where there is no such annotation. */
function placesOf(
  kind: Kind,
  { chart, drawing }: DrawnView,
  from: Point,
  to: Point,
): Partial<Record<'x' | 'y', string[]>> | undefined {
  const moves = [0, 1].map((i) => Math.abs(to[i] - from[i]));
  const names = { point: 'xy', upright: 'x', level: 'y', band: moves[0] >= moves[1] ? 'x' : 'y' }[kind];
  const entries = (['x', 'y'] as const).flatMap((name, i) => {
    const axis = chart.plot?.[name];
    if (!axis || axis.hidden || !names.includes(name)) return [];
    const places = (kind === 'band' ? [from, to] : [to])
      .map((pixel) => drawing.fromPixels(pixel)[i])
      .sort((a, b) => a - b);
    // Among panels, the whole picture's size says nothing of one axis's.
    const { box, fromPixels } = drawing;
    const [start, next] = [0, 1].map((step) => fromPixels([box.left + 1 + step, box.top + 1 + step])[i]);
    return [[name, places.map((place) => textOfPlace(axis, place, 300 * (next - start)))] as const];
  });
  const isSound =
    entries.length && (kind !== 'band' || (Math.max(...moves) >= LEAST_DRAG && new Set(entries[0][1]).size > 1));
  return isSound ? Object.fromEntries(entries) : undefined;
}

const keyOf = ({ settings }: Entry): string => JSON.stringify([...(settings ?? [])]);

export class ComparingTools {
  readonly #owner: Owner;
  readonly #root: HTMLElement;
  /** The figures that were kept, by each text of their settings. One that the author has retyped is theirs. */
  readonly #kept = new Map<string, Figure>();
  /** Present while the chart waits to be pointed at. */
  #pointing?: AbortController;

  constructor(root: HTMLElement, owner: Owner) {
    this.#owner = owner;
    this.#root = root;
    partOf(root, '.keep').addEventListener('click', () => this.#keep());
    partOf(root, '.point').addEventListener('click', () => (this.#pointing ? this.stop() : this.#startPointing()));
  }

  stop(message = ''): void {
    this.#pointing?.abort();
    this.#pointing = undefined;
    partOf(this.#root, '.point').setAttribute('aria-pressed', 'false');
    this.#say('.placed', message);
  }

  /** The text of `scenarios` in which those that were kept stay as they were, if the figure's attributes call for another. */
  holding(tag: string, attributes: readonly (readonly [string, string])[]): string | undefined {
    const given = new Map(attributes);
    const held = (entry: Entry): Entry => {
      const kept = this.#kept.get(keyOf(entry));
      if (kept?.definition.tag !== tag) return entry;
      const next = { ...entry, settings: settingsToHold(kept, given) };
      this.#kept.set(keyOf(next), kept);
      return next;
    };
    try {
      const entries = readEntries(given.get('scenarios'));
      const next = entries.map(held);
      return next.some((entry, i) => keyOf(entry) !== keyOf(entries[i])) ? writeEntries(next) : undefined;
    } catch (fault) {
      // The preview says what is wrong with the list.
      if (fault instanceof InputError) return undefined;
      throw fault;
    }
  }

  #say(where: string, message: string): void {
    partOf(this.#root, where).textContent = message;
  }

  #keep(): void {
    const { figure } = this.#owner.preview()[FOR_BUILDER]();
    if (!figure.scene) return this.#say('.kept', 'Mend the figure first.');
    const { entry, message } = presentAsScenario(figure);
    this.#say('.kept', message);
    if (!entry) return;
    this.#kept.set(keyOf(entry), figure);
    this.#owner.append('scenarios', writeEntries([entry]));
  }

  #startPointing(): void {
    const preview = this.#owner.preview();
    const chart = preview.shadowRoot?.querySelector<HTMLElement>('[part=chart]');
    const { plot } = preview[FOR_BUILDER]().drawn?.chart ?? {};
    if (!chart || !plot || (plot.x.hidden && plot.y.hidden))
      return this.stop('This view has no axes. Choose one that has.');
    const { signal } = (this.#pointing = new AbortController());
    const kind = (): Kind => partOf<HTMLSelectElement>(this.#root, 'select').value as Kind;
    partOf(this.#root, '.point').setAttribute('aria-pressed', 'true');
    this.#say('.placed', ASKING[kind()]);
    chart.scrollIntoView({ block: 'nearest' });

    const swept = make('div', { className: 'swept' });
    Object.assign(chart.style, { cursor: 'crosshair', touchAction: 'none', outline: '2px dashed' });
    signal.addEventListener('abort', () => {
      Object.assign(chart.style, { cursor: '', touchAction: '', outline: '' });
      swept.remove();
    });
    let first: PointerEvent | undefined;
    const onPointer = (event: PointerEvent): void => {
      // The chart would take a press for the drag of a parameter.
      event.stopImmediatePropagation();
      if (event.type === 'pointerdown') chart.setPointerCapture((first = event).pointerId);
      if (first && kind() === 'band') this.#showSwept(swept, first, event);
      if (first && event.type === 'pointerup') this.#place(kind(), chart, first, event);
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const)
      chart.addEventListener(type, onPointer, { capture: true, signal });
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && this.stop(), { signal });
  }

  #showSwept(swept: HTMLElement, from: PointerEvent, to: PointerEvent): void {
    const [left, top] = [Math.min(from.clientX, to.clientX), Math.min(from.clientY, to.clientY)];
    const [width, height] = [Math.abs(to.clientX - from.clientX), Math.abs(to.clientY - from.clientY)];
    for (const [name, pixels] of Object.entries({ left, top, width, height }))
      swept.style.setProperty(name, `${pixels}px`);
    document.body.append(swept);
  }

  #place(kind: Kind, chart: Element, ...events: [PointerEvent, PointerEvent]): void {
    const { drawn } = this.#owner.preview()[FOR_BUILDER]();
    const [from, to] = events.map((event) => drawn && pixelOf(event, chart, drawn.frame));
    const places = drawn && from && to && placesOf(kind, drawn, from, to);
    if (!places)
      return this.stop(
        kind === 'band' ? 'A band needs a drag, from one of its edges to the other.' : 'This view has no such axis.',
      );
    const words = partOf<HTMLInputElement>(this.#root, 'input');
    this.#owner.append('annotations', writeAnnotation({ view: drawn.view, ...places, words: words.value.trim() }));
    words.value = '';
    this.stop('It is placed. You can change its words and its place below.');
  }
}
