// Several runs side by side, each in a small chart of its own.
import type { Words } from '../../i18n/words.js';
import { clamp } from '../../numerics/vectors.js';
import { drawKey } from '../key.js';
import { type Label, placeLabels, write } from '../labels.js';
import type { Area } from '../marks.js';
import { type Plot, type PlottedChart, drawAxes, scalesOf, writeUnder } from '../plot.js';
import { lineHeight, wrapped } from '../text.js';
import type { Box, Drawing, Frame, Picture, Point } from '../types.js';
import { type Cell, gridOf } from './panel-grid.js';
import { inSameShades } from './shared-axes.js';
import { sharedKey } from './shared-key.js';
import { type Joined, type Named, oneAfterAnother, sideBySide } from './tables.js';

export interface Panel extends Named {
  /** Of its heading. */
  colour?: string;
}

const UNDER: Point[] = [
  [0, 1],
  [1, 1],
  [-1, 1],
];

/** A label for a small chart: nearer to what it names, and inside the frame, since the heading is above that. */
function fitted(label: Label, { left, right, top }: Box): Label {
  const { at, width = 130, gaps } = label;
  const isAbove = at[0]?.[1] < top - 1;
  return {
    ...label,
    ...(isAbove && { at: [0, 18, 36].map((down): Point => [at[0][0], top + down]), sides: UNDER }),
    gaps: gaps?.map((gap) => Math.min(gap, 3 + gap / 2)),
    width: Math.min(width, right - left),
  };
}

/** @param said The labels that earlier panels have, by their words and places. One that is the same in all is set once. */
function drawPanel(
  plot: Plot,
  cell: Cell,
  colour: string | undefined,
  frame: Frame,
  said: Set<string>,
): Omit<Drawing, 'probe'> {
  const { box, heading, footing, x, y } = cell;
  const { font } = frame;
  const scales = scalesOf(box, x.domain, y.domain);
  const area: Area = {
    box,
    clipped: [],
    shapes: [],
    texts: [],
    frame,
    ...scales,
    labels: [],
    obstacles: [],
  };
  drawAxes(area, plot, x.ticks, y.ticks);
  write(area, font, heading, [box.left, box.top - heading.length * lineHeight(font) - 5], 'start', colour);
  write(area, font, footing, [(box.left + box.right) / 2, box.bottom + lineHeight(font) + 9], 'middle');
  for (const mark of plot.marks) mark.draw(area);

  const labels = area.labels.flatMap((given) => {
    const label = fitted(given, box);
    const {
      text,
      width = 0,
      at: [[along, down] = [0, 0]],
    } = label;
    const id = `${text} ${Math.round(along - box.left)} ${Math.round(down - box.top)}`;
    const isCutShort = wrapped(text, width, font).join().includes('…') && !text.includes('…');
    const onPlaced = (): void => {
      label.onPlaced?.();
      // A name with a verdict, as in "Small families: stable", is of its own panel.
      if (!/[:：]/.test(text)) said.add(id);
    };
    return isCutShort || said.has(id) ? [] : { ...label, onPlaced };
  });
  placeLabels(area, font, labels, area.obstacles);
  return { box, clipped: area.clipped, shapes: area.shapes, texts: area.texts.filter(({ text }) => text), ...scales };
}

const distanceTo = ([along, down]: Point, { left, right, top, bottom }: Box): number =>
  Math.hypot(along - clamp(along, left, right), down - clamp(down, top, bottom));

function draw(runs: Panel[], { rowsAt }: Joined, frame: Frame): Drawing {
  const { height, font } = frame;
  const { plots, key } = sharedKey(inSameShades(runs.map(({ plot }) => plot)));
  const whole: Picture = { box: { left: 0, right: 0, top: 0, bottom: 0 }, clipped: [], shapes: [], texts: [] };
  const underKey = drawKey(whole, frame, key, 2);
  const names = runs.map(({ name }) => name);
  const { cells, xTitle, yTitle } = gridOf(plots, names, frame, underKey);
  const [first, last] = [cells[0].box, cells[cells.length - 1].box];
  const box = { ...first, right: Math.max(...cells.map((cell) => cell.box.right)), bottom: last.bottom };

  write(whole, font, yTitle, [0, underKey], 'start');
  writeUnder(whole, frame, xTitle, box, height - xTitle.length * lineHeight(font) - 2);
  const said = new Set<string>();
  const panels = plots.map((plot, i) => drawPanel(plot, cells[i], runs[i].colour, frame, said));
  return {
    ...whole,
    box,
    panels,
    probe: {
      ...plots[0].probe,
      rowAt: undefined,
      points: (index) =>
        rowsAt(index).flatMap((row, i) =>
          row === undefined ? [] : plots[i].probe.points(row).map(panels[i].toPixels),
        ),
    },
    toPixels: panels[0].toPixels,
    fromPixels(pixel) {
      const distances = panels.map((panel) => distanceTo(pixel, panel.box));
      return panels[distances.indexOf(Math.min(...distances))].fromPixels(pixel);
    },
  };
}

export function panelsOf(runs: Panel[], words: Words): PlottedChart {
  const plots = runs.map(({ plot }) => plot);
  const [first] = plots;
  const { along } = first.probe;
  const [heading] = first.table.columns;
  const haveOneAxis =
    along !== 'both' &&
    plots.every(({ probe, table }) => probe.along === along && table.columns[0].label === heading.label);
  const joined = haveOneAxis ? sideBySide(runs, words) : oneAfterAnother(runs, words.t('scenario'));
  return {
    table: joined.table,
    readOff: joined.readOff,
    drags: plots.every(({ drags }) => drags === first.drags) ? first.drags : undefined,
    plot: first,
    draw(frame) {
      const drawing = draw(runs, joined, frame);
      return haveOneAxis ? drawing : { ...drawing, probe: { ...drawing.probe, along: 'both' } };
    },
  };
}
