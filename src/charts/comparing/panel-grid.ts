// Where each panel stands, and what its axes show. What the panels share is said once: the titles, and the ticks' words.
import { tabulate } from '../../numerics/vectors.js';
import { type Axis, type Tick, domainOf, ticksAcross, ticksUp, titleOf, widestTick } from '../axes.js';
import { type Plot, linear } from '../plot.js';
import { lineHeight, widthOf, wrapped } from '../text.js';
import type { Box, Domain, Frame } from '../types.js';
import { areAlike, sharedAxis, sharedTitle } from './shared-axes.js';

export interface Cell {
  box: Box;
  /** Its name, and the title of an upright axis that is its own. */
  heading: string[];
  /** The title of a level axis that is its own. */
  footing: string[];
  x: { domain: Domain; ticks: Tick[] };
  y: { domain: Domain; ticks: Tick[] };
}

export interface Grid {
  cells: Cell[];
  /** The titles that all have. The first stands above the panels, and the second at the foot of the frame. */
  yTitle: string[];
  xTitle: string[];
}

/** Between two panels, in pixels. */
const GUTTER = 16;

/** The shape that a panel would best have, as width over height: for a pyramid or a matrix, and for anything else. */
const SHAPES = { upright: 0.85, usual: 1.5 };

/** The number of columns that comes nearest to that shape, and leaves few places empty. */
function columnsFor([{ probe, y, square }, ...others]: Plot[], width: number, height: number): number {
  const count = others.length + 1;
  const shape = probe.along === 'y' || y.names ? SHAPES.upright : square ? 1 : SHAPES.usual;
  const costs = tabulate(count, (i) => {
    const [columns, rows] = [i + 1, Math.ceil(count / (i + 1))];
    const [across, down] = [width / columns - GUTTER, Math.max(height / rows - 28, 1)];
    const cramped = Math.max(0, 80 - across) / 20 + Math.max(0, 60 - down) / 12;
    return Math.abs(Math.log(across / down / shape)) + (2.4 * (rows * columns - count)) / columns + cramped;
  });
  return costs.indexOf(Math.min(...costs)) + 1;
}

/** One direction's axes. Those that are alike get the same ends. */
function axesOf(
  plots: Plot[],
  name: 'x' | 'y',
  frame: Frame,
): { axes: Axis[]; domains: Domain[]; areShared: boolean; title?: string } {
  const given = plots.map((plot) => plot[name]);
  const firsts = given.map((axis) => given.findIndex((other) => areAlike([axis, other])));
  const shared = given.map((_, i) =>
    firsts[i] === i ? sharedAxis(given.filter((_, k) => firsts[k] === i)) : given[i],
  );
  const domains = shared.map((axis, i) =>
    firsts[i] === i ? domainOf(axis, frame.memory, `${name}${i || ''}`) : undefined,
  );
  const label = sharedTitle(given);
  return {
    axes: firsts.map((first) => shared[first]),
    domains: firsts.map((first) => domains[first] as Domain),
    areShared: firsts.every((first) => !first),
    title: label === undefined ? undefined : titleFor({ ...given[0], label }, frame),
  };
}

const titleFor = (axis: Axis, frame: Frame): string => (axis.label && !axis.hidden ? titleOf(axis, frame) : '');

const unworded = (ticks: Tick[]): Tick[] => ticks.map((tick) => ({ ...tick, text: '' }));

/** Names that would be cut short give way to their numbers. */
const whole = (ticks: Tick[]): Tick[] =>
  ticks.some(({ text }) => text.endsWith('…')) ? ticks.map(({ value }) => ({ value, text: String(value + 1) })) : ticks;

/** @param from The height at which the room for the panels starts. */
export function gridOf(plots: Plot[], names: string[], frame: Frame, from: number): Grid {
  const { width, height, font } = frame;
  const row = lineHeight(font);
  const linesOf = (text = '', room = width - 2, most = 2): string[] => (text ? wrapped(text, room, font, most) : []);
  const [x, y] = [axesOf(plots, 'x', frame), axesOf(plots, 'y', frame)];

  // From the outside in: the titles, the ticks' words and the headings.
  const [xTitle, yTitle] = [linesOf(x.title), linesOf(y.title)];
  const tickRoom = plots[0].x.hidden ? 4 : row + 10;
  const [top, bottom] = [from + yTitle.length * row + 4, height - xTitle.length * row - 2];
  const columns = columnsFor(plots, width - 36, bottom - top - tickRoom);
  const rows = Math.ceil(plots.length / columns);
  const room = (width - 40) / columns - 8;
  const ownTitle = ({ title, axes }: typeof x, i: number): string[] =>
    title === undefined ? linesOf(titleFor(axes[i], frame), room, 1) : [];
  const headings = names.map((name, i) => [...linesOf(name, room, 3), ...ownTitle(y, i)]);
  const above = Math.max(...headings.map(({ length }) => length)) * row + 7;
  const below = x.areShared ? 10 : tickRoom + (x.title === undefined ? row : 0);
  const tall = (bottom - top - (x.areShared ? tickRoom - below : 0)) / rows - above - below;
  const yTicks = y.axes.map((axis, i) =>
    whole(ticksUp(axis, y.domains[i], tall, y.areShared ? frame : { ...frame, width: width / columns })),
  );
  const beside = 8 * Math.ceil(widestTick(yTicks.flat(), font) / 8) + 8;
  const between = GUTTER + (y.areShared ? 0 : beside);
  const wide = (width - 10 - beside + between) / columns - between;

  const cells = plots.map(({ square }, i): Cell => {
    const column = i % columns;
    const [left, head] = [beside + column * (wide + between), top + Math.floor(i / columns) * (above + tall + below)];
    // A square plot must be seen whole, so it is the longer side that reaches further.
    const [low, high] = y.domains[i];
    const around = (middle: number, pixels: number): Domain => {
      const reach = ((high - low) / 2) * (pixels / Math.min(wide, tall));
      return [middle - reach, middle + reach];
    };
    const [domain, yDomain] = square ? [around(0, wide), around((low + high) / 2, tall)] : [x.domains[i], y.domains[i]];
    // Words that stood out past the edge would run into those of the next panel.
    const fits = ({ value, text }: Tick): boolean => {
      const [along, half] = [linear(domain, [0, wide])(value), widthOf(text, font) / 2];
      return (column === columns - 1 || along + half < wide + between - 14) && (!column || along - half > -9);
    };
    const xTicks = ticksAcross(x.axes[i], domain, wide, frame).map((tick) =>
      fits(tick) ? tick : { ...tick, text: '' },
    );
    return {
      box: { left, right: left + wide, top: head + above, bottom: head + above + tall },
      heading: headings[i],
      footing: ownTitle(x, i),
      x: { domain, ticks: x.areShared && i + columns < plots.length ? unworded(xTicks) : xTicks },
      y: { domain: yDomain, ticks: y.areShared && column ? unworded(yTicks[i]) : yTicks[i] },
    };
  });
  return { cells, xTitle, yTitle };
}
