import type { Unit } from '../i18n/numbers.js';
import type { Words } from '../i18n/words.js';

export type Point = readonly [x: number, y: number];
export type Domain = readonly [from: number, to: number];
export type Anchor = 'start' | 'middle' | 'end';

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface Style {
  /** Any CSS colour. The default is the text's. */
  colour?: string;
  /** Filled, not stroked. */
  fill?: boolean;
  width?: number;
  dash?: string;
  /** Its ends are cut square, and not rounded. */
  isSquare?: boolean;
  opacity?: number;
}

export interface Shape extends Style {
  /** SVG path data. */
  d: string;
}

/** One line of text, with `y` at its baseline. */
export interface Text {
  text: string;
  x: number;
  y: number;
  anchor: Anchor;
  colour?: string;
}

/** All that is drawn, as plain data: the same picture goes to SVG and to a canvas. */
export interface Picture {
  /** The plotting area. */
  box: Box;
  /** Cut off at the edge of the plotting area. */
  clipped: Shape[];
  shapes: Shape[];
  texts: Text[];
  /** Smaller pictures within it, each cut off at its own edge. They are drawn first. */
  panels?: Picture[];
}

export interface Font {
  family: string;
  size: number;
  /** The width of a text in this family, in pixels. A browser measures it, and anywhere else it is estimated. */
  measure(text: string, size: number): number;
}

/** The room and the means that a chart is drawn with. */
export interface Frame {
  width: number;
  height: number;
  font: Font;
  words: Words;
  /** The domains last drawn, so that axes can hold still. */
  memory: Map<string, Domain>;
}

export interface Column {
  label: string;
  unit?: Unit;
  colour?: string;
  /** It is in the data table and the CSV, but not in the read-off. */
  isAside?: boolean;
}

export type Cell = number | string | null;

/** The numbers behind a chart. The read-off, the data table and the CSV all come from it. */
export interface DataTable {
  columns: Column[];
  length: number;
  row(index: number): Cell[];
}

/** How a pointer or the arrow keys pick a row of the table. */
export interface Probe {
  /** The direction in which rows differ. */
  along: 'x' | 'y' | 'both';
  /** Where a row is drawn. */
  points(row: number): Point[];
  /** For a grid: how many rows lie between a cell and the one above it. */
  rowsUp?: number;
  /** For a grid with too many cells to search: the row at a point, in the axes' units. */
  rowAt?(point: Point): number;
}

export interface Drawing extends Picture {
  /** With points in pixels. */
  probe: Probe;
  toPixels(point: Point): Point;
  fromPixels(pixel: Point): Point;
}

export interface Chart {
  table: DataTable;
  /** What is read off each row of the table, where that has too many columns to read. */
  readOff?: DataTable;
  /** The parameter that dragging sideways sets. */
  drags?: string;
  /** The one that dragging up and down sets. */
  dragsUp?: string;
  /** For two that have a line each, and no axis: their values at a point. A drag then moves the nearer line alone. */
  dragsEither?(point: Point): Point;
  /** They may be dragged past the ends of their sliders. */
  dragsFreely?: boolean;
  /** For a table that is drawn: its headings, and then all of its rows. */
  asText?(): string[][];
  draw(frame: Frame): Drawing;
}
