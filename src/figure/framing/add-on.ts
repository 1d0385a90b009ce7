// What `xlim`, `ylim` and `annotations` add to a figure. A fault in one is a warning, as it is in anything that only touches the look.
import { type Axis, domainOf } from '../../charts/axes.js';
import { type Annotation, annotated } from '../../charts/framing/annotations.js';
import { type Limits, withLimits } from '../../charts/framing/limits.js';
import { type Plot, type PlottedChart, plot } from '../../charts/plot.js';
import type { Domain } from '../../charts/types.js';
import { framing as messages } from '../../i18n/messages/comparing.js';
import { InputError, placed } from '../../input/errors.js';
import { spelling } from '../../input/text.js';
import { memoEach } from '../../runtime/memo.js';
import { type Scene, type View, presetCalled } from '../definition.js';
import type { AddOn, Display, Figure } from '../figure.js';
import { describe } from '../problem.js';
import type { Solver } from '../solver.js';
import { USUAL_WIDTH, offeredViews, shownView } from '../views.js';
import { placesOn } from './axis-values.js';
import { type Item, readAnnotations, readLimits, writeItems } from './lists.js';

/** A view as the plots that it is made of: one, or several panels, or none if it is a diagram. */
export interface Layout {
  plots: Plot[];
  chartOf(plots: Plot[], width: number): PlottedChart;
}

export const hasAxes = (chart: PlottedChart): chart is PlottedChart & { plot: Plot } =>
  !!chart.plot && !(chart.plot.x.hidden && chart.plot.y.hidden);

export function layoutAlone(view: View, scene: Scene): Layout {
  const chart = view.chart(scene, USUAL_WIDTH);
  return hasAxes(chart)
    ? { plots: [chart.plot], chartOf: ([one]) => plot(one) }
    : { plots: [], chartOf: (_, width) => view.chart(scene, width) };
}

/** The view that the author shows, whichever the reader has gone to since. */
function authorsView({ definition, input: { layers }, values }: Figure, { solution }: Scene): string {
  const { views, presets, shown } = definition;
  const given = (name: string): string | undefined => layers.opening?.get(name) ?? layers.attributes.get(name);
  const asked = given('view') ?? presets[presetCalled(definition, given('preset')) ?? '']?.view ?? '';
  const offered = [...(values.views ?? shown.views), ...Object.keys(views)];
  return (
    offered.find((name) => spelling(name) === spelling(asked)) ??
    offered.find((name) => views[name].applies?.(solution) ?? true) ??
    offered[0]
  );
}

function itemsOf({ values: { xlim = '', ylim = '', annotations = '' }, parameters: { view }, words }: Figure): Item[] {
  return [
    ...readLimits('xlim', xlim, view, words.thousands),
    ...readLimits('ylim', ylim, view, words.thousands),
    ...readAnnotations(annotations, view),
  ];
}

/** The ends that an axis has of itself. */
const endsOf = (axis: Axis): Domain => domainOf(axis, new Map(), '');

/** What some items come to on one plot. */
interface Framed {
  limits: Limits;
  plot: Plot;
  annotations: Annotation[];
  /** By item: why it is not drawn as it was asked for. */
  faults: Map<Item, InputError>;
}

const doubt = (wording: keyof typeof messages, { attribute, words, written }: Item, name = ''): InputError =>
  new InputError('notPair', { wording, text: words || written, name }, { name: attribute });

function framed(whole: Plot, items: Item[], thousands: string): Framed {
  const faults = new Map<Item, InputError>();
  /** Where an item is along one axis. Nowhere, if that cannot be read. */
  function stretchOf(item: Item, name: 'x' | 'y'): Domain | undefined {
    const texts = item[name];
    try {
      const places = texts ? placesOn(whole[name], texts, thousands) : [];
      const [from, to = from] = places;
      if (texts && places.length > 1 && !(from < to)) throw new InputError('notRange', { text: texts.join('..') });
      return texts && [from, to];
    } catch (fault) {
      faults.set(item, placed({ name: item.attribute }, fault) as InputError);
      return [NaN, NaN];
    }
  }
  function limitOf(name: 'x' | 'y'): Domain | undefined {
    const item = items.filter(({ attribute }) => attribute === `${name}lim`).pop();
    const [from = NaN, to = NaN] = (item && stretchOf(item, name)) ?? [];
    if (!item || faults.has(item)) return undefined;
    const [first, last] = endsOf(whole[name]);
    if (from === -Infinity) faults.set(item, doubt('notOnLog', { ...item, written: item[name]?.[0] ?? '' }));
    // Both sides of a pyramid count outwards from the middle.
    const start =
      from === -Infinity ? Math.min(first, to - 1) : whole[name].mirrored && first < 0 && from >= 0 ? -to : from;
    return first > last ? [to, start] : [start, to];
  }
  const limits = { x: limitOf('x'), y: limitOf('y') };
  const limited = withLimits(whole, limits);
  const annotations = items
    .filter(({ attribute }) => attribute === 'annotations')
    .map((item) => {
      const annotation = { text: item.words ?? '', x: stretchOf(item, 'x'), y: stretchOf(item, 'y') };
      const isOff = (name: 'x' | 'y'): boolean => {
        const ends = name === 'x' && limited.square ? endsOf(limited.y) : endsOf(limited[name]);
        const [from, to] = annotation[name] ?? ends;
        const slack = 1e-9 * Math.abs(ends[1] - ends[0]);
        return from > Math.max(...ends) + slack || to < Math.min(...ends) - slack;
      };
      if (isOff('x') || isOff('y')) faults.set(item, doubt('offChart', item));
      return annotation;
    });
  return { limits, plot: limited, annotations, faults };
}

/** For each element: the warnings that were last due to its author's own values. */
const authorsWarnings = memoEach<[Solver], Map<string, string[]>>(() => new Map());

export interface Framing {
  /** The display, with every view within its limits, and annotated. */
  around(display: Display): Display;
  /** The stretch of x that a view shows, if that is fixed. */
  xLimitsOf(view: string, scene: Scene): Domain | undefined;
}

export function framingOf(
  figure: Figure,
  whole: Scene,
  solver: Solver,
  layoutOf: (view: string, scene: Scene) => Layout,
): Framing {
  const { words } = figure;
  const all = itemsOf(figure);
  const usual = authorsView(figure, whole);
  const itemsIn = (view: string): Item[] => all.filter((item) => !item.fault && (item.view ?? usual) === view);
  // A preview has a solution of its own.
  const framedFor = memoEach((_: object, scene: Scene) =>
    memoEach((view: string) => {
      const layout = layoutOf(view, scene);
      return { layout, each: layout.plots.map((one) => framed(one, itemsIn(view), words.thousands)) };
    }),
  );
  const framedIn = (view: string, scene: Scene): ReturnType<ReturnType<typeof framedFor>> =>
    framedFor(scene.solution as object, scene)(view);

  function chartOf(view: string, scene: Scene, width: number): PlottedChart {
    const { layout, each } = framedIn(view, scene);
    const [plots, annotations] = [each.map((one) => one.plot), each.map((one) => one.annotations)];
    const made = (some: Plot[]): PlottedChart => layout.chartOf(some, width);
    return annotations[0]?.length ? annotated(plots, annotations, made) : made(plots);
  }

  /** An item counts as off the chart only if it is off every panel. */
  function faultsIn(view: string): InputError[] {
    return itemsIn(view).flatMap((item) => {
      const { each } = framedIn(view, whole);
      if (!each.length) return doubt('noAxes', item, view);
      return each.every(({ faults }) => faults.has(item)) ? (each[0].faults.get(item) ?? []) : [];
    });
  }

  /** A reader who moves the chart away from an annotation has done nothing wrong, and is not warned. */
  function warnings(): string[] {
    const [view, offered] = [shownView(figure, whole), offeredViews(figure, whole)];
    const unseen = all.filter((item) => !item.fault && !offered.includes(item.view ?? usual));
    const faults = [
      ...all.flatMap(({ fault }) => fault ?? []),
      ...unseen.map((item) => doubt('notOffered', item, item.view ?? usual)),
      ...faultsIn(view),
    ];
    const now = faults.map((fault) => describe(fault, words).message);
    const known = authorsWarnings(solver);
    if (now.length && figure.before()) return now.filter((message) => [...known.values()].flat().includes(message));
    if (now.length || !figure.isChanged) known.set(view, now);
    return now;
  }

  function about(view: string): string[] {
    const notes = itemsIn(view).flatMap(({ words: text, x, y }) => {
      const place = [x, y].flatMap((texts) => texts?.join('–') ?? []).join(', ');
      return text ? words.t('withUnit', { name: text, unit: place }) : [];
    });
    const isLimited = itemsIn(view).some(({ attribute }) => attribute !== 'annotations');
    return [
      ...(notes.length ? [words.t('annotated', { notes: notes.join('; ') })] : []),
      ...(isLimited ? [words.t('leavesFrame')] : []),
    ];
  }

  /** A copy shows the reader's view first, so what was for the author's must say so. */
  function restated(): Record<string, string> {
    const isElsewhere = shownView(figure, whole) !== usual;
    const items = all.map((item) => ({ ...item, view: item.view ?? (isElsewhere ? usual : undefined) }));
    const textOf = (name: string): string =>
      writeItems(
        items.filter(({ attribute }) => attribute === name),
        words.thousands,
      );
    return Object.fromEntries(['xlim', 'ylim', 'annotations'].map((name) => [name, textOf(name)]));
  }

  return {
    xLimitsOf: (view, scene) => framedIn(view, scene).each[0]?.limits.x,
    around: (display) => ({
      ...display,
      views: Object.fromEntries(
        Object.entries(display.views).map(([name, view]) => [
          name,
          { ...view, chart: (scene: Scene, width: number) => chartOf(name, scene, width) },
        ]),
      ),
      about: (view, scene) => [display.about?.(view, scene) ?? words.t(`about.${view}`), ...about(view)].join(' '),
      warnings: (scene) => [...(display.warnings?.(scene) ?? []), ...warnings()],
      restated: () => ({ ...display.restated?.(), ...restated() }),
    }),
  };
}

export const framing: AddOn = {
  messages: { framing: messages },
  addTo(figure, scene, solver) {
    const { definition } = figure;
    const layoutOf = (view: string, shown: Scene): Layout => layoutAlone(definition.views[view], shown);
    return { scene, display: framingOf(figure, scene, solver, layoutOf).around(definition) };
  },
};
