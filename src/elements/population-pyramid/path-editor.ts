import { type TemplateResult, html, nothing, svg } from 'lit';
import { dots, line } from '../../charts/marks.js';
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
import { changesFor } from './path-changes.js';
import type { Solution } from './solution.js';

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

function draw({ solution, slider: [low, high] = [0, 1, 1], parameter, words, font }: LiveSetting, path: Path): Drawing {
  const [startYear, endYear] = spanOf(solution as Solution);
  const [first, last] = [path[0], path[path.length - 1]];
  // A country's first point is in its first year, and would cover the axis.
  const margin = (solution as Solution).un ? 5 : 0;
  const [from, to] = [Math.min(startYear, first[0]), Math.max(endYear, last[0])];
  const values = path.map(([, value]) => value);
  const chart = plot({
    x: { label: '', unit: 'year', whole: true, domain: [from - margin, to] },
    y: { label: '', unit: parameter.unit, domain: [Math.min(low, ...values), Math.max(high, ...values)] },
    marks: [
      line([[from, first[1]], ...path, [to, last[1]]], { colour: colours.accent }),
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
  const moveTo = ([toYear, toValue]: Point): void => {
    const height = toValue === value ? value : clamp(snapped(toValue, step), least, most);
    interaction.propose(
      changesFor(setting, withPointMoved(setting, path, index, [toYear, height])),
      name,
      writePath(path),
    );
  };
  const onPointer = (event: PointerEvent): void => {
    const target = event.currentTarget as SVGElement;
    if (event.type === 'pointerdown') target.setPointerCapture(event.pointerId);
    else if (target.hasPointerCapture(event.pointerId))
      moveTo(drawing.fromPixels(pixelOf(event, target.ownerSVGElement ?? target, SIZE)));
  };
  const onKey = (event: KeyboardEvent): void => {
    const rise = Math.max(step, snapped((high - low) * KEY_SHARE, step));
    const targets: Record<string, Point | undefined> = {
      ArrowUp: [year, value + rise],
      ArrowDown: [year, value - rise],
      ArrowRight: [year + KEY_YEARS, value],
      ArrowLeft: [year - KEY_YEARS, value],
      Home: [year, least],
      End: [year, most],
    };
    const target = targets[event.key];
    if (!target || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    moveTo(target);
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
