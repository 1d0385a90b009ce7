import { type TemplateResult, css, html, nothing, svg } from 'lit';
import { DASHED, dots, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Drawing, Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { unmarked } from '../../../i18n/rich-text.js';
import { writePath } from '../../../input/path.js';
import type { Path } from '../../../models/projection/paths.js';
import { clamp } from '../../../numerics/vectors.js';
import { addStyles } from '../../../widget/add-styles.js';
import { field, reason } from '../../../widget/controls/fields.js';
import type { LiveSetting } from '../../../widget/controls/live-setting.js';
import { snapped } from '../../../widget/controls/snapped.js';
import { pictureTemplate } from '../../../widget/screen/picture.js';
import { pixelOf } from '../../../widget/screen/pointer.js';
import { rich } from '../../../widget/screen/rich-text.js';

const styles = css`
  .points, .points + .entry { max-width: 420px; }
  .points { width: 100%; overflow: visible; direction: ltr; user-select: none; -webkit-user-select: none; }
  .points circle { fill: var(--_accent); fill-opacity: 0.14; cursor: move; }
`;

const SIZE = { width: 330, height: 116 };
const FONT_SIZE = 12;

/** More handles than this would cover one another. A longer path is edited as text. */
const MOST_HANDLES = 40;

/** An arrow key moves a point up or down by this share of the slider's range. */
const KEY_SHARE = 1 / 80;

/** What an element says of the years behind a path. */
export interface PathFrame {
  /** The years in which it acts. */
  span: [from: number, to: number];
  /** Years to leave free before them. */
  margin?: number;
  /** For a path that is not straight between its points: the curve that it follows, and its own. */
  curves?: Point[][];
  /** How many years an arrow key moves a point. */
  keyYears: number;
}

function draw(
  setting: LiveSetting,
  path: Path,
  { span: [startYear, endYear], margin = 0, curves = [] }: PathFrame,
): Drawing {
  const { slider: [low, high] = [0, 1, 1], parameter, words, font } = setting;
  const [first, last] = [path[0], path[path.length - 1]];
  const [from, to] = [Math.min(startYear, first[0]), Math.max(endYear, last[0])];
  const values = path.map(([, value]) => value);
  const [followed = [], own = [[from, first[1]], ...path, [to, last[1]]] as Point[]] = curves;
  const chart = plot({
    x: { label: '', unit: 'year', whole: true, domain: [from - margin, to] },
    y: { label: '', unit: parameter.unit, domain: [Math.min(low, ...values), Math.max(high, ...values)] },
    marks: [
      line(followed, { dash: DASHED, width: 1, opacity: 0.7 }),
      line(own, { colour: colours.accent }),
      dots([...path], { colour: colours.accent, radius: 5.5 }),
    ],
    table: tableOf([{ label: '', values }]),
    probe: { along: 'x', points: () => [] },
  });
  return chart.draw({ ...SIZE, font: { ...font, size: FONT_SIZE }, words, memory: new Map() });
}

/** The path with a point moved to a whole year: within the chart, and between its neighbours, so that it keeps its turn. */
function withPointMoved(
  { span: [startYear, endYear] }: PathFrame,
  path: Path,
  index: number,
  [toYear, value]: Point,
): Path {
  const [year] = path[index];
  const earliest = index > 0 ? path[index - 1][0] + 1 : Math.min(startYear, year);
  const latest = index < path.length - 1 ? path[index + 1][0] - 1 : Math.max(endYear, year);
  const moved: Point = [earliest > latest ? year : clamp(Math.round(toYear), earliest, latest), value];
  return path.map((point, i) => (i === index ? moved : point));
}

/** Browsers ignore `touch-action` on a shape within an SVG, and would scroll the page under a dragged point. */
const holdPageStill = { handleEvent: (event: Event): void => event.preventDefault(), passive: false };

function handle(setting: LiveSetting, path: Path, index: number, drawing: Drawing, frame: PathFrame): TemplateResult {
  const { name, interaction, words, parameter, slider: [low, high, step] = [0, 1, 1] } = setting;
  const [year, value] = path[index];
  const [least, most] = [Math.min(low, value), Math.max(high, value)];
  /** @param target From where the point is now, which a slow device may not have drawn yet. */
  const move = (target: (from: Point) => Point): void => {
    const latest = interaction.figure.valueOf(name);
    const now = Array.isArray(latest) && latest.length === path.length ? (latest as Path) : path;
    const [toYear, toValue] = target(now[index]);
    const height = toValue === now[index][1] ? toValue : clamp(snapped(toValue, step), least, most);
    const moved = withPointMoved(frame, now, index, [toYear, height]);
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
      ArrowRight: [frame.keyYears, 0],
      ArrowLeft: [-frame.keyYears, 0],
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
export function pathEditor(setting: LiveSetting, path: Path, frame: PathFrame): TemplateResult {
  const { name, words, parameter } = setting;
  const drawing = draw(setting, path, frame);
  addStyles(setting.interaction.host, styles);
  return html`<div part="control" class="control">
    <label for=${name}>${rich(words.titled(words.t(name), parameter.unit))}</label>
    <svg class="points" viewBox="0 0 ${SIZE.width} ${SIZE.height}" role="group" aria-label=${words.t('pathHelp')}>
      <g aria-hidden="true">${pictureTemplate(drawing, FONT_SIZE)}</g>
      ${path.length > MOST_HANDLES ? nothing : path.map((_, index) => handle(setting, path, index, drawing, frame))}
    </svg>
    <span class="entry">${field(setting)}</span>
    ${reason(setting, name)}
  </div>`;
}
