// Several runs on one chart: the main line of each, and whatever else is the same for all of them.
import type { Words } from '../../i18n/words.js';
import { findLast } from '../../runtime/arrays.js';
import { stepped } from '../columns.js';
import { refitted } from '../framing/limits.js';
import { type Mark, dots, line } from '../marks.js';
import { isDrawable, isWithin } from '../paths.js';
import type { Plot } from '../plot.js';
import type { Domain, Frame, Point, Style } from '../types.js';
import { areSamePoints, heightAt, mainPoints } from './main-lines.js';
import { sharedAxis } from './shared-axes.js';
import { type Named, sideBySide } from './tables.js';

export interface Overlaid extends Named {
  plot: Plot;
  style: Style;
  /** It is only a place on another's line, as a value of b is on the curve of growth against b. */
  isPoint: boolean;
  /** The marks for its present value, if that is more than a dot. */
  handle?(x: number, y: number): Mark[];
}

/** A mark of one run alone, such as its equilibrium, would be taken to be of them all. */
function commonMarks([first, ...others]: Plot[]): Mark[] {
  const isIn = (marks: Mark[], { points, key, end }: Mark): boolean =>
    marks.some(
      (mark) =>
        points &&
        mark.points &&
        areSamePoints(points, mark.points) &&
        mark.key?.text === key?.text &&
        mark.end?.text === end?.text,
    );
  return first.marks.filter((mark) => others.every(({ marks }) => isIn(marks, mark)));
}

const drawnPoints = (plot: Plot): Point[] => (plot.main?.isStepped ? stepped(mainPoints(plot)) : mainPoints(plot));

/** A name that has a slider's value in it would move the frame at every step, so the margin only ever grows. */
function steadyMargin(needed: number, { memory, width }: Frame): number {
  const [at, before] = memory.get('margin') ?? [width, 0];
  const margin = Math.max(needed, 36, at === width ? before : 0);
  memory.set('margin', [width, margin]);
  return margin;
}

function presentPoint({ plot, style: { colour }, name, handle, isPoint }: Overlaid): Mark[] {
  const { at, isStepped } = plot.main ?? {};
  if (at === undefined) return [];
  const point: Point = [at, heightAt(mainPoints(plot), at, isStepped)];
  return [
    ...(handle?.(...point) ?? []),
    dots([point], { colour, radius: isPoint ? 4.5 : 3, note: isPoint ? name : '' }),
  ];
}

/** A line that stops short of so much of the longest is named where it stops. In the margin, it would name another. */
const NEAR_THE_END = 0.95;

const lastOf = (plot: Plot): Point => findLast(mainPoints(plot), isDrawable) ?? [NaN, NaN];

function shortLine({ plot, style, name }: Overlaid): Mark {
  const points = drawnPoints(plot);
  const [{ colour }, mark] = [style, line(points, style)];
  return {
    ...mark,
    draw(area) {
      mark.draw(area);
      dots([lastOf(plot)], { colour, radius: 2.5 }).draw(area);
      const seen = points.map(area.toPixels).filter((pixel) => isWithin(area.box, pixel));
      const at = [1, 0.8, 0.6].map((part) => seen[Math.round(part * (seen.length - 1))]);
      if (seen.length) area.labels.push({ text: name, colour, at, gaps: [6, 22, 40] });
    },
  };
}

/** @param span From where the first of all the lines starts, to where the last ends. */
function namedLine(run: Overlaid, [from, to]: Domain): Mark {
  const { plot, style, name } = run;
  if (lastOf(plot)[0] < from + NEAR_THE_END * (to - from)) return shortLine(run);
  const mark = line(drawnPoints(plot), { ...style, label: name });
  return { ...mark, end: mark.end && { ...mark.end, underline: { ...style, width: Math.min(style.width ?? 2, 2) } } };
}

/** Whether the runs have one main line between them. */
export const shareOneLine = (plots: Plot[]): boolean =>
  plots.every((plot) => areSamePoints(mainPoints(plot), mainPoints(plots[0])));

export function overlay(runs: Overlaid[], words: Words): Plot {
  const plots = runs.map(({ plot }) => plot);
  const [first] = plots;
  const [x, y] = [sharedAxis(plots.map((plot) => plot.x)), sharedAxis(plots.map((plot) => plot.y))];
  // The figure's own line, which has a colour, lies under the dashes of any that go along it.
  const ordered = [...runs].sort((a, b) => Number(!a.style.colour) - Number(!b.style.colour));
  const lines = ordered.filter(({ isPoint }) => !isPoint);
  const isMain = ({ style, points = [] }: Mark): boolean => !!style && areSamePoints(points, drawnPoints(first));
  const span: Domain = [
    Math.min(...plots.map((plot) => mainPoints(plot)[0][0])),
    Math.max(...plots.map((plot) => mainPoints(plot)[plot.table.length - 1][0])),
  ];
  const marks = [
    ...commonMarks(plots).filter((mark) => !lines.length || !isMain(mark)),
    ...lines.map((run) => namedLine(run, span)),
    ...ordered.flatMap(presentPoint),
  ];
  const { table, readOff, placeOf } = sideBySide(runs, words);
  const named = lines.length > 0 && first.main?.label;
  const label = named && y.label ? words.t('pair', { name: y.label, value: named }) : named || y.label;
  return {
    x,
    // On a log scale, the lines that are left out may have taken up most of the axis.
    y: { ...(y.log ? refitted(y, marks) : y), label },
    marks,
    margin: lines.length ? steadyMargin : undefined,
    drags: first.drags,
    table,
    readOff,
    probe: {
      along: 'x',
      points(row) {
        const at = placeOf(row);
        return plots.map((plot) => [at, heightAt(mainPoints(plot), at, plot.main?.isStepped)]);
      },
    },
  };
}
