import { range } from 'd3-array';
import { type TemplateResult, html, nothing, svg } from 'lit';
import { DASHED, dots, line } from '../../charts/marks.js';
import { plot } from '../../charts/plot.js';
import { tableOf } from '../../charts/table.js';
import type { Drawing, Point } from '../../charts/types.js';
import { colours } from '../../figure/palette.js';
import { unmarked } from '../../i18n/rich-text.js';
import { writePath } from '../../input/path.js';
import type { Path } from '../../models/projection/paths.js';
import { clamp } from '../../numerics/vectors.js';
import { field, reason } from '../../widget/controls/fields.js';
import type { LiveSetting } from '../../widget/controls/live-setting.js';
import { snapped } from '../../widget/controls/snapped.js';
import { pictureTemplate } from '../../widget/screen/picture.js';
import { pixelOf } from '../../widget/screen/pointer.js';
import type { Solution } from './solution.js';
import { type Curved, departureIn, followsUn } from './un-course.js';

const SIZE = { width: 330, height: 116 };
const FONT_SIZE = 12;

/** More handles than this would cover one another. A longer path is edited as text. */
const MOST_HANDLES = 40;

/** An arrow key moves a point by this many years, or by this share of the slider's range. */
const KEY_YEARS = 5;
const KEY_SHARE = 1 / 80;

/** The years in which a path acts. */
const spanOf = ({ startYear, endYear, un }: Solution): [number, number] => [
  un?.present ?? startYear,
  un?.country.lastYear ?? endYear,
];

/** The lines of a path that follows one of the UN's curves: that curve, and its own through its points. */
function curvesOf({ name, solution }: LiveSetting, path: Path): Point[][] | undefined {
  const { un, values } = solution as Solution;
  if (!un || !(name in un.curves) || (values[name as Curved] !== undefined && !followsUn(values, name)))
    return undefined;
  const curve = un.curves[name as Curved];
  const years = [...range(un.present, un.country.lastYear + 1, KEY_YEARS), ...path.map(([year]) => year)].sort(
    (a, b) => a - b,
  );
  return [
    years.map((year) => [year, curve(year)]),
    years.map((year) => [year, curve(year) * departureIn(year, path, curve)]),
  ];
}

function draw(setting: LiveSetting, path: Path): Drawing {
  const { solution, slider: [low, high] = [0, 1, 1], parameter, words, font } = setting;
  const [startYear, endYear] = spanOf(solution as Solution);
  const [first, last] = [path[0], path[path.length - 1]];
  // A country's first point is in its first year, and would cover the axis.
  const margin = (solution as Solution).un ? 5 : 0;
  const [from, to] = [Math.min(startYear, first[0]), Math.max(endYear, last[0])];
  const values = path.map(([, value]) => value);
  const [ofUn = [], own = [[from, first[1]], ...path, [to, last[1]]] as Point[]] = curvesOf(setting, path) ?? [];
  const chart = plot({
    x: { label: '', unit: 'year', whole: true, domain: [from - margin, to] },
    y: { label: '', unit: parameter.unit, domain: [Math.min(low, ...values), Math.max(high, ...values)] },
    marks: [
      line(ofUn, { dash: DASHED, width: 1, opacity: 0.7 }),
      line(own, { colour: colours.accent }),
      dots([...path], { colour: colours.accent, radius: 5.5 }),
    ],
    table: tableOf([{ label: '', values }]),
    probe: { along: 'x', points: () => [] },
  });
  return chart.draw({ ...SIZE, font: { ...font, size: FONT_SIZE }, words, memory: new Map() });
}

/** The path with a point moved to a whole year: within the chart, and between its neighbours, so that it keeps its turn. */
function withPointMoved({ solution }: LiveSetting, path: Path, index: number, [toYear, value]: Point): Path {
  const [startYear, endYear] = spanOf(solution as Solution);
  const [year] = path[index];
  const earliest = index > 0 ? path[index - 1][0] + 1 : Math.min(startYear, year);
  const latest = index < path.length - 1 ? path[index + 1][0] - 1 : Math.max(endYear, year);
  const moved: Point = [earliest > latest ? year : clamp(Math.round(toYear), earliest, latest), value];
  return path.map((point, i) => (i === index ? moved : point));
}

/** Browsers ignore `touch-action` on a shape within an SVG, and would scroll the page under a dragged point. */
const holdPageStill = { handleEvent: (event: Event): void => event.preventDefault(), passive: false };

function handle(setting: LiveSetting, path: Path, index: number, drawing: Drawing): TemplateResult {
  const { name, interaction, words, parameter, slider: [low, high, step] = [0, 1, 1] } = setting;
  const [year, value] = path[index];
  const [least, most] = [Math.min(low, value), Math.max(high, value)];
  /** @param target From where the point is now, which a slow device may not have drawn yet. */
  const move = (target: (from: Point) => Point): void => {
    const latest = interaction.figure.valueOf(name);
    const now = Array.isArray(latest) && latest.length === path.length ? (latest as Path) : path;
    const [toYear, toValue] = target(now[index]);
    const height = toValue === now[index][1] ? toValue : clamp(snapped(toValue, step), least, most);
    const moved = withPointMoved(setting, now, index, [toYear, height]);
    interaction.propose({ [name]: writePath(moved) }, name, writePath(now));
  };
  const onPointer = (event: PointerEvent): void => {
    const target = event.currentTarget as SVGElement;
    if (event.type === 'pointerdown') target.setPointerCapture(event.pointerId);
    else if (target.hasPointerCapture(event.pointerId))
      move(() => drawing.fromPixels(pixelOf(event, target.ownerSVGElement ?? target, SIZE)));
  };
  const onKey = (event: KeyboardEvent): void => {
    const rise = Math.max(step, snapped((high - low) * KEY_SHARE, step));
    const moves: Record<string, Point | undefined> = {
      ArrowUp: [0, rise],
      ArrowDown: [0, -rise],
      ArrowRight: [KEY_YEARS, 0],
      ArrowLeft: [-KEY_YEARS, 0],
      Home: [0, least - most],
      End: [0, most - least],
    };
    const by = moves[event.key];
    if (!by || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(([fromYear, from]) => [fromYear + by[0], from + by[1]]);
    interaction.finish();
  };
  const [x, y] = drawing.toPixels(path[index]);
  const spoken = words.t('pair', { name: words.number(year, 'year'), value: words.exactAmount(value, parameter.unit) });
  return svg`<circle cx=${x} cy=${y} r="15" tabindex="0" role="slider" aria-orientation="vertical"
    aria-label=${unmarked(words.t('point', { name: words.t(name), number: index + 1 }))} aria-valuetext=${spoken}
    aria-valuenow=${value} aria-valuemin=${least} aria-valuemax=${most}
    @pointerdown=${onPointer} @pointermove=${onPointer} @lostpointercapture=${() => interaction.finish()}
    @touchstart=${holdPageStill} @keydown=${onKey} />`;
}

/** A small chart whose points are dragged, and its text. */
export function pathEditor(setting: LiveSetting, path: Path): TemplateResult {
  const { name, words, parameter } = setting;
  const drawing = draw(setting, path);
  return html`<div part="control" class="control">
    <label for=${name}>${words.titled(words.t(name), parameter.unit)}</label>
    <svg class="points" viewBox="0 0 ${SIZE.width} ${SIZE.height}" role="group" aria-label=${words.t('pathHelp')}>
      <g aria-hidden="true">${pictureTemplate(drawing, FONT_SIZE)}</g>
      ${path.length > MOST_HANDLES ? nothing : path.map((_, index) => handle(setting, path, index, drawing))}
    </svg>
    <span class="entry">${field(setting)}</span>
    ${reason(setting, name)}
  </div>`;
}
