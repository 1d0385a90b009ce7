import type { PlottedChart } from '../charts/plot.js';
import type { Drawing, Frame } from '../charts/types.js';
import { spelling } from '../input/text.js';
import { clamp } from '../numerics/vectors.js';
import type { Scene } from './definition.js';
import type { Figure } from './figure.js';

/** The width of a figure that has no page to measure, in pixels. */
export const USUAL_WIDTH = 640;

/** The size of a chart's text, for its width and the size of the page's text. */
export const fontSizeFor = (width: number, em = 16): number =>
  Math.round(clamp(Math.min(0.82 * em, width / 40), 12, 18));

/** The room and the means for drawing a view. */
export type Room = Pick<Frame, 'width' | 'font'> & Partial<Pick<Frame, 'height' | 'memory'>>;

export const heightFor = (width: number, least = 300): number => Math.round(clamp(0.56 * width, least, 460));

export interface DrawnView {
  view: string;
  chart: PlottedChart;
  frame: Frame;
  drawing: Drawing;
}

/** The views that are offered and have something to show. The one that the author asked for is always among them. */
export function offeredViews({ definition, input, values }: Figure, { solution }: Scene): string[] {
  const { views = definition.shown.views, view, preset = '' } = values;
  const authors = input.layers.attributes.get('view') ?? definition.presets[preset]?.view ?? '';
  const asked = Object.keys(definition.views).filter((name) => name === view || spelling(name) === spelling(authors));
  const applies = (name: string): boolean => definition.views[name].applies?.(solution) ?? true;
  const names = [...new Set([...asked.filter((name) => !views.includes(name)), ...views])].filter(applies);
  return names.length ? names : Object.keys(definition.views).filter(applies).slice(0, 1);
}

export function shownView(figure: Figure, scene: Scene): string {
  const views = offeredViews(figure, scene);
  return views.find((name) => name === figure.values.view) ?? views[0];
}

export const sentenceOf = (figure: Figure, scene: Scene): string =>
  scene.words.withheld?.sentence ?? figure.display.views[shownView(figure, scene)].sentence(scene);

export function drawView(
  figure: Figure,
  scene: Scene,
  { width, height = heightFor(width, figure.display.leastHeight), font, memory = new Map() }: Room,
): DrawnView {
  const view = shownView(figure, scene);
  const frame = { width, height, font, words: scene.words, memory };
  const whole = figure.display.views[view].chart(scene, width);
  const chart = scene.shownOf ? { ...whole, table: scene.shownOf(whole.table) } : whole;
  return { view, chart, frame, drawing: chart.draw(frame) };
}
