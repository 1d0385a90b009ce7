// A diagram of boxes and of the flows between them, each as wide as it is large. Places are given as shares of the
// picture's width and height, from its top left corner.
import type { Unit } from '../i18n/numbers.js';
import { write } from './labels.js';
import { DOTTED } from './marks.js';
import { polyline, rectangle } from './paths.js';
import { tableOf } from './table.js';
import { lineHeight, wrapped } from './text.js';
import type { Box, Chart, Drawing, Frame, Picture, Point } from './types.js';

export interface Compartment extends Box {
  text?: string;
  colour?: string;
  opacity?: number;
}

/** Words beside a point: a `side` of [1, 0] is to its right, [0, −1] above it and [0, 0] on it. */
interface Placing {
  at: Point;
  side: Point;
  /** The most that they may take up. */
  width: number;
}

export interface Flow {
  name: string;
  /** One that is negative runs backwards. */
  amount: number;
  /** The corners of its arrow, which runs level or upright. */
  route: Point[];
  colour?: string;
  /** `isBare` leaves out the name, where the arrow's twin has it. `name` is a shorter one, which its place completes. */
  label?: Placing & { isBare?: boolean; name?: string };
}

export interface Flows {
  boxes: Compartment[];
  flows: Flow[];
  /** What the amounts count. */
  measure: { label: string; unit?: Unit };
  /** The amount that is drawn at full width, unless one is larger. It holds the scale still while a slider moves. */
  fullAt: number;
}

/** In pixels. A flow too small to draw to scale is a hairline. */
const WIDEST = 15;
const THINNEST = 0.6;

function writeAt(
  picture: Picture,
  { font }: Frame,
  text: string,
  { at: [x, y], side: [dx, dy], width }: Placing,
  colour?: string,
): void {
  const lines = wrapped(text, width, font, 4);
  const top = y + ((dy - 1) * lines.length * lineHeight(font)) / 2;
  write(picture, font, lines, [x, top], dx > 0 ? 'start' : dx < 0 ? 'end' : 'middle', colour);
}

/** A point some way from one towards another. */
function towards([x0, y0]: Point, [x1, y1]: Point, distance: number): Point {
  const part = distance / Math.hypot(x1 - x0, y1 - y0);
  return [x0 + part * (x1 - x0), y0 + part * (y1 - y0)];
}

function drawArrow({ shapes }: Picture, route: Point[], width: number, colour?: string): void {
  if (!width) return void shapes.push({ d: polyline(route), colour, dash: DOTTED, opacity: 0.6 });
  // The text's own colour would outweigh the others.
  const opacity = colour ? undefined : 0.55;
  const [before, tip] = route.slice(-2);
  const [length, half] = [7 + 0.45 * width, 3.5 + 0.62 * width];
  const [x, y] = towards(tip, before, length);
  const [dx, dy] = [((tip[1] - y) * half) / length, ((x - tip[0]) * half) / length];
  shapes.push(
    { d: polyline([...route.slice(0, -1), towards(tip, before, length)]), colour, opacity, width, isSquare: true },
    { d: polyline([tip, [x + dx, y + dy], [x - dx, y - dy]]), colour, opacity, fill: true },
  );
}

function draw({ boxes, flows, measure, fullAt }: Flows, frame: Frame): Drawing {
  const { width, height, words } = frame;
  const toPixels = ([x, y]: Point): Point => [x * width, y * height];
  const picture: Picture = {
    box: { left: 0, right: width, top: 0, bottom: height },
    clipped: [],
    shapes: [],
    texts: [],
  };
  for (const { left, right, top, bottom, text = '', colour, opacity = 0.16 } of boxes) {
    picture.shapes.push({
      d: rectangle(toPixels([left, top]), toPixels([right, bottom])),
      fill: true,
      colour,
      opacity,
    });
    const middle = toPixels([(left + right) / 2, (top + bottom) / 2]);
    if (text) writeAt(picture, frame, text, { at: middle, side: [0, 0], width: (right - left) * width - 8 });
  }
  const largest = Math.max(fullAt, ...flows.map(({ amount }) => Math.abs(amount)));
  for (const { name, amount, route, colour, label } of flows) {
    const corners = route.map(toPixels);
    drawArrow(
      picture,
      amount < 0 ? corners.reverse() : corners,
      amount && Math.max((WIDEST * Math.abs(amount)) / largest, THINNEST),
      colour,
    );
    if (!label) continue;
    const value = words.number(Number(amount.toPrecision(3)), measure.unit);
    const text = label.isBare ? value : words.t('pair', { name: label.name ?? name, value });
    writeAt(picture, frame, text, { ...label, at: toPixels(label.at), width: label.width * width }, colour);
  }
  const middleOf = ({ route }: Flow): Point => {
    const [from, to] = route.slice((route.length - 1) >> 1).map(toPixels);
    return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  };
  return {
    ...picture,
    probe: { along: 'both', points: (row) => [middleOf(flows[row])] },
    toPixels,
    fromPixels: ([x, y]) => [x / width, y / height],
  };
}

/** @param heading Of the column of the flows' names. */
export function flowDiagram(spec: Flows, heading: string): Chart {
  const { flows, measure } = spec;
  return {
    table: tableOf([
      { label: heading, values: flows.map(({ name }) => name) },
      { ...measure, values: flows.map(({ amount }) => amount) },
    ]),
    draw: (frame) => draw(spec, frame),
  };
}
