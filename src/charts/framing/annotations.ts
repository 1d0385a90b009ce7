// An author's own marks on a chart: bands, rules and points, with their words.
import { clamp } from '../../numerics/vectors.js';
import { type Label, write } from '../labels.js';
import type { Area, Mark } from '../marks.js';
import { polyline, rectangle, segment } from '../paths.js';
import type { Plot, PlottedChart } from '../plot.js';
import { lineHeight, widthOf, wrapped } from '../text.js';
import type { Box, Domain, Drawing, Frame, Point, Shape } from '../types.js';

/** In the axes' units. One value is a stretch with no length, and a missing one reaches across the chart. */
export interface Annotation {
  text: string;
  x?: Domain;
  y?: Domain;
}

/** In a frame narrower than this, in pixels, long words would cover the data. */
const SMALL_PANEL = 150;

const BESIDE: Point[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];

/** The part of it that is in the frame, in pixels. */
function extentOf({ x, y }: Annotation, { box, toPixels }: Area): Box | undefined {
  const sorted = (ends: number[]): number[] => ends.sort((a, b) => a - b);
  const [left, right] = x ? sorted(x.map((end) => toPixels([end, 0])[0])) : [box.left, box.right];
  const [top, bottom] = y ? sorted(y.map((end) => toPixels([0, end])[1])) : [box.top, box.bottom];
  if (!(right >= box.left - 1 && left <= box.right + 1 && bottom >= box.top - 1 && top <= box.bottom + 1))
    return undefined;
  const [across, up] = [
    [left, right].map((end) => clamp(end, box.left, box.right)),
    [top, bottom].map((end) => clamp(end, box.top, box.bottom)),
  ];
  return { left: across[0], right: across[1], top: up[0], bottom: up[1] };
}

/** Where its words may go, best first. */
function placesFor({ x, y }: Annotation, { left, right, top, bottom }: Box, { box, frame }: Area): Omit<Label, 'text'> {
  const middle = (left + right) / 2;
  if (left === right && top === bottom) return { at: [[left, top]], sides: BESIDE, gaps: [8, 24, 44] };
  // An upright one is named above the frame; or else at its own top, or further down.
  if (x && !y) {
    const downs = [-lineHeight(frame.font) - 4, 0, 20, 40, 70, 100];
    return {
      at: downs.map((down) => [middle, box.top + down]),
      sides: [
        [0, 1],
        [1, 1],
        [-1, 1],
      ],
    };
  }
  if (left === right)
    return {
      at: [top, (top + bottom) / 2, bottom].map((level) => [left, level]),
      sides: [
        [1, 0],
        [-1, 0],
      ],
    };
  const isThin = bottom - top < lineHeight(frame.font) + 4;
  const along = [0, 1, 0.2, 0.8, 0.5].map((part): Point => [right + part * (left - right), top]);
  return {
    at: along,
    sides: isThin
      ? [
          [-1, -1],
          [1, -1],
          [-1, 1],
          [1, 1],
        ]
      : [
          [-1, 1],
          [1, 1],
          [-1, -1],
        ],
  };
}

/** Dots and rings have meanings of their own on many charts. */
const diamond = ([x, y]: Point): string =>
  polyline([
    [x - 5.5, y],
    [x, y - 5.5],
    [x + 5.5, y],
    [x, y + 5.5],
  ]);

/** Its edges tell it from any band of the chart's own. */
function band({ x, y }: Annotation, { left, right, top, bottom }: Box): Shape[] {
  const uprights = x ? [left, right].map((along) => segment([along, top], [along, bottom])) : [];
  const levels = y ? [top, bottom].map((down) => segment([left, down], [right, down])) : [];
  return [
    { d: rectangle([left, top], [right, bottom]), fill: true, opacity: 0.08 },
    { d: [...uprights, ...levels].join(''), width: 0.75, opacity: 0.35 },
  ];
}

/** Words keep off level bars, as they do off lines. */
const barsInTheWay = ({ marks, probe }: Plot): Mark => ({
  draw({ toPixels, obstacles }) {
    const tips = probe.along === 'y' ? marks.flatMap((mark) => mark.tips?.() ?? []) : [];
    obstacles.push(...tips.map((tip) => [toPixels([0, tip[1]]), toPixels(tip)]));
  },
});

/** What came of drawing one annotation's words. */
interface Report {
  isInFrame?: boolean;
  isPlaced?: boolean;
}

function markFor(annotation: Annotation, text: string, report: Report, plot: Plot): Mark {
  const { x, y } = annotation;
  return {
    headed: !!x && !y,
    draw(area) {
      const extent = extentOf(annotation, area);
      if (!extent) return;
      const { left, right, top, bottom } = extent;
      const corners: [Point, Point] = [
        [left, top],
        [right, bottom],
      ];
      const [isLevel, isUpright] = [!!y && y[0] === y[1], !!x && x[0] === x[1]];
      // A point would hide the number in a matrix's cell, so the cell is framed, and named at its corner.
      const isCell = isLevel && isUpright && plot.x.names && plot.y.names;
      const [half, up] = area.toPixels([1, 1]).map((pixel, i) => Math.abs(pixel - area.toPixels([0, 0])[i]) / 2);
      const named = isCell ? { left: left + half, right: left + half, top: top - up, bottom: top - up } : extent;
      if (isCell) area.shapes.push({ d: rectangle([left - half, top - up], [left + half, top + up]), width: 2 });
      else if (isLevel && isUpright) area.shapes.push({ d: diamond(corners[0]), fill: true });
      else if (isLevel || isUpright) area.shapes.push({ d: segment(...corners), width: 1, opacity: 0.55 });
      else area.clipped.unshift(...band(annotation, extent));
      if (isLevel || isUpright) area.obstacles.push(corners);

      report.isInFrame = true;
      const span = area.box.right - area.box.left;
      const width = Math.min(clamp(span / 2, 130, 220), span);
      const isCutShort = wrapped(text, width, area.frame.font).join().endsWith('…') && !text.endsWith('…');
      const onPlaced = (): unknown => (report.isPlaced = true);
      const fillsPanel = span < SMALL_PANEL && widthOf(text, area.frame.font) > Math.max(0.45 * span, 30);
      // The author's words have the first choice of place.
      if (text && !isCutShort && !fillsPanel)
        area.labels.unshift({ text, width, onPlaced, ...placesFor(annotation, named, area) });
    },
  };
}

/**
 * A chart of some plots, each with its annotations: the same ones, in its own units. Words that find no room on the
 * chart are set under it, and a number stands for them.
 */
export function annotated(
  plots: Plot[],
  annotations: Annotation[][],
  chartOf: (plots: Plot[]) => PlottedChart,
): PlottedChart {
  const texts = annotations[0].map(({ text }) => text);
  function drawWith(footnoted: number[], frame: Frame): { drawing: Drawing; unplaced: number[] } {
    const reports = texts.map((): Report => ({}));
    const wordsOf = (i: number): string => (footnoted.includes(i) ? `(${footnoted.indexOf(i) + 1})` : texts[i]);
    const marked = plots.map((plot, at) => {
      const marks = annotations[at].map((one, i) => markFor(one, wordsOf(i), reports[i], plot));
      return { ...plot, marks: [...plot.marks, barsInTheWay(plot), ...marks.reverse()] };
    });
    const footnotes = footnoted.flatMap((i) => wrapped(`${wordsOf(i)} ${texts[i]}`, frame.width - 2, frame.font));
    const lines = footnotes.slice(0, Math.floor(frame.height / 3 / lineHeight(frame.font)));
    const height = frame.height - (lines.length ? lines.length * lineHeight(frame.font) + 4 : 0);
    const drawing = chartOf(marked).draw({ ...frame, height });
    write(drawing, frame.font, lines, [0, height + 2], 'start');
    return {
      drawing,
      unplaced: reports.flatMap(({ isInFrame, isPlaced }, i) => (isInFrame && !isPlaced && texts[i] ? i : [])),
    };
  }
  function draw(frame: Frame, footnoted: number[] = []): Drawing {
    const { drawing, unplaced } = drawWith(footnoted, frame);
    const more = unplaced.filter((i) => !footnoted.includes(i));
    return more.length
      ? draw(
          frame,
          [...footnoted, ...more].sort((a, b) => a - b),
        )
      : drawing;
  }
  return { ...chartOf(plots), draw };
}
