import { clamp, sum } from '../numerics/vectors.js';
import { lazy } from '../runtime/memo.js';
import { type Axis, type Tick, domainOf, ticksAcross, ticksUp, titleOf, widestTick } from './axes.js';
import { drawKey } from './key.js';
import { type EndLabel, heightOfLabel, placeEndLabels, placeLabels, write } from './labels.js';
import type { Area, Mark } from './marks.js';
import { segment } from './paths.js';
import { lineHeight, widestOf, widthOf, wrapped } from './text.js';
import type { Box, Chart, Domain, Drawing, Frame, Picture, Probe } from './types.js';

/**
 * Maps one interval onto another, to no farther than `reach` beyond its ends.
 * d3-scale would add about 7 kB gzipped for this line, since it brings colour spaces and number formats along.
 */
export function linear([from, to]: Domain, [start, end]: Domain, reach = 0): (value: number) => number {
  return (value) => start + (end - start) * clamp((value - from) / (to - from), -reach, 1 + reach);
}

export function scalesOf(box: Box, xDomain: Domain, yDomain: Domain): Pick<Drawing, 'toPixels' | 'fromPixels'> {
  const [across, up]: Domain[] = [
    [box.left, box.right],
    [box.bottom, box.top],
  ];
  // Browsers lose precision on, or spend long dashing, lines that run far outside the picture.
  const [xScale, yScale] = [linear(xDomain, across, 20), linear(yDomain, up, 20)];
  return {
    toPixels: (point) => [xScale(point[0]), yScale(point[1])],
    fromPixels: (pixel) => [linear(across, xDomain)(pixel[0]), linear(up, yDomain)(pixel[1])],
  };
}

/** The line that stands for a chart among those of other scenarios. */
export interface MainLine {
  /** Which it is, among the probe's points of each row. With `lines` and `stack`, that is the series' place. */
  line: number;
  /** What it shows, if the axis does not say. */
  label?: string;
  /** The x of the present moment or value, which is marked on it. */
  at?: number;
  /** Each value holds until the next. */
  isStepped?: boolean;
}

export interface Plot extends Omit<Chart, 'draw'> {
  x: Axis;
  y: Axis;
  marks: Mark[];
  /** With points in the axes' units. */
  probe: Probe;
  /** One unit is as long on both axes: x is widened or narrowed to suit. */
  square?: boolean;
  /** Without one, scenarios are drawn side by side, and not over one another. */
  main?: MainLine;
  /** The room for the names of lines, given the room that they need now. */
  margin?(needed: number, frame: Frame): number;
}

/** A chart with axes keeps its plot, so that it can be drawn again with others, or within other limits. */
export interface PlottedChart extends Chart {
  plot?: Plot;
}

export function drawAxes(area: Area, { x, y }: Plot, xTicks: Tick[], yTicks: Tick[]): void {
  const { box, frame, toPixels } = area;
  const { font } = frame;
  const crisp = (pixels: number): number => Math.round(pixels - 0.5) + 0.5;
  let [grid, rules, free] = ['', '', -Infinity];
  for (const { value, text } of yTicks) {
    const level = toPixels([0, value])[1];
    if (!y.names) grid += segment([box.left, crisp(level)], [box.right, crisp(level)]);
    write(area, font, [text], [box.left - 7, level - lineHeight(font) / 2], 'end');
  }
  for (const { value, text } of xTicks) {
    const [along, half] = [toPixels([value, 0])[0], widthOf(text, font) / 2];
    const centre = clamp(along, half + 1, frame.width - half - 1);
    rules += segment([crisp(along), box.bottom], [crisp(along), box.bottom + 4]);
    if (centre - half < free) continue;
    write(area, font, [text], [centre, box.bottom + 8], 'middle');
    free = centre + half + 4;
  }
  if (!x.hidden) rules += segment([box.left, crisp(box.bottom)], [box.right, crisp(box.bottom)]);
  area.clipped.unshift({ d: grid, opacity: 0.12 });
  area.shapes.push({ d: rules, opacity: 0.55 });
}

/** Centres the level axis's title under a box, as far as the picture's edges allow. */
export function writeUnder(picture: Picture, { width, font }: Frame, title: string[], box: Box, top: number): void {
  const half = widestOf(title, font) / 2;
  write(picture, font, title, [clamp((box.left + box.right) / 2, half + 1, width - half - 1), top], 'middle');
}

/** The names of lines, wrapped as narrowly as lets them all stand within a height. */
function endLabelsOf(marks: Mark[], { width, font }: Frame, height: number): EndLabel[] {
  const usual = clamp(0.22 * width, 88, 170);
  const ways = [usual, Math.max(usual, 0.33 * width), Math.max(usual, 0.44 * width)].map((room) =>
    lazy(() => marks.flatMap(({ end }) => (end ? { ...end, lines: wrapped(end.text, room, font, 4) } : []))),
  );
  const fits = (labels: EndLabel[]): boolean =>
    sum(labels.map((label) => heightOfLabel(label, font))) <= height &&
    !labels.some(({ lines }) => lines.some((line) => line.endsWith('…')));
  return (ways.find((way) => fits(way())) ?? ways[2])();
}

function draw(spec: Plot, frame: Frame): Drawing {
  const { width, height, font, memory } = frame;
  const { x, y, marks, probe } = spec;
  const row = lineHeight(font);
  const box = { left: 0, right: 0, top: 0, bottom: 0 };
  const picture: Picture = { box, clipped: [], shapes: [], texts: [] };

  // The margins, from the outside in: key and titles, then tick labels, then the names of lines.
  const [xTitle, yTitle] = [x, y].map((axis) =>
    axis.hidden || !axis.label ? [] : wrapped(titleOf(axis, frame), width - 2, font, 2),
  );
  const underKey = drawKey(
    picture,
    frame,
    marks.flatMap(({ key }) => key ?? []),
    2,
  );
  write(picture, font, yTitle, [0, underKey], 'start');
  const headroom = marks.some(({ headed }) => headed) ? row + 2 : 0;
  box.top = underKey + yTitle.length * row + Math.max(headroom + 2, 10);
  box.bottom = height - (x.hidden ? 4 : 12 + (xTitle.length + 1) * row);

  const yDomain = domainOf(y, memory, 'y');
  const yTicks = ticksUp(y, yDomain, box.bottom - box.top, frame);
  box.left = 8 * Math.ceil(widestTick(yTicks, font) / 8) + 8;

  const ends = endLabelsOf(marks, frame, box.bottom - box.top);
  const endLines = ends.flatMap(({ lines }) => lines);
  const margin = Math.ceil(widestOf(endLines, font));
  box.right = width - 12 - (spec.margin?.(margin, frame) ?? margin);

  const span = box.right - box.left;
  const halfWide = (((yDomain[1] - yDomain[0]) / 2) * span) / (box.bottom - box.top);
  const xDomain: Domain = spec.square ? [-halfWide, halfWide] : domainOf(x, memory, 'x');
  const xTicks = ticksAcross(x, xDomain, span, frame);
  writeUnder(picture, frame, xTitle, box, box.bottom + row + 11);

  const { toPixels, fromPixels } = scalesOf(box, xDomain, yDomain);
  const area: Area = { ...picture, frame, toPixels, fromPixels, labels: [], obstacles: [] };
  drawAxes(area, spec, xTicks, yTicks);
  for (const mark of marks) mark.draw(area);
  placeEndLabels(
    picture,
    font,
    ends.map((end) => ({ ...end, y: toPixels([0, end.y])[1] })),
  );
  placeLabels({ ...picture, box: { ...box, top: box.top - headroom } }, font, area.labels, area.obstacles);

  return {
    ...picture,
    probe: { ...probe, points: (index) => probe.points(index).map(toPixels) },
    toPixels,
    fromPixels,
  };
}

/** Marks on two axes. Every chart is one of these. */
export const plot = (spec: Plot): PlottedChart => ({ ...spec, plot: spec, draw: (frame) => draw(spec, frame) });
