import { type TemplateResult, css, html, nothing, svg } from 'lit';
import { dots, line } from '../../charts/marks.js';
import { plot } from '../../charts/plot.js';
import { pictureTemplate } from '../../charts/svg.js';
import { tableOf } from '../../charts/table.js';
import type { Drawing, Point } from '../../charts/types.js';
import { unmarked } from '../../i18n/rich-text.js';
import { writePath } from '../../input/path.js';
import type { Path } from '../../models/projection/paths.js';
import { clamp } from '../../numerics/vectors.js';
import type { Changes } from '../../widget/inputs.js';
import { colours } from '../../widget/palette.js';
import { field, reason, standardControl } from '../../widget/parts/fields.js';
import { pixelOf } from '../../widget/pointer.js';
import type { Setting } from '../../widget/settings.js';
import { snapped } from '../../widget/snapped.js';
import type { Solution } from './solution.js';

const SIZE = { width: 330, height: 132 };

/** The years would otherwise follow the path's first and last points, and slip away under the reader's finger. */
function changesFor({ name, solution }: Setting, path: Path): Changes {
  const { values, startYear, endYear } = solution as Solution;
  return {
    [name]: writePath(path),
    ...(values.startYear === undefined && { startYear: String(startYear) }),
    ...(values.endYear === undefined && { endYear: String(endYear) }),
  };
}

function draw({ solution, slider: [low, high] = [0, 1, 1], parameter, words, font }: Setting, path: Path): Drawing {
  const { startYear, endYear } = solution as Solution;
  const [first, last] = [path[0], path[path.length - 1]];
  const [from, to] = [Math.min(startYear, first[0]), Math.max(endYear, last[0])];
  const values = path.map(([, value]) => value);
  const chart = plot({
    x: { label: '', unit: 'year', whole: true, domain: [from, to] },
    y: { label: '', unit: parameter.unit, domain: [Math.min(low, ...values), Math.max(high, ...values)] },
    marks: [
      line([[from, first[1]], ...path, [to, last[1]]], { colour: colours.accent }),
      dots([...path], { colour: colours.accent, radius: 5.5 }),
    ],
    table: tableOf([{ label: '', values }]),
    probe: { along: 'x', points: () => [] },
  });
  return chart.draw({ ...SIZE, font: { ...font, size: 12 }, words, memory: new Map() });
}

function handle(setting: Setting, path: Path, index: number, drawing: Drawing): TemplateResult {
  const { name, editor, words, parameter, slider: [low, high, step] = [0, 1, 1] } = setting;
  const [year, value] = path[index];
  const [least, most] = [Math.min(low, value), Math.max(high, value)];
  const moveTo = ([toYear, toValue]: Point): void => {
    // A point stays between its neighbours, so that the one being moved stays the same one.
    const [earliest, latest] = [(path[index - 1]?.[0] ?? -Infinity) + 1, (path[index + 1]?.[0] ?? Infinity) - 1];
    const moved = [
      earliest > latest ? year : clamp(Math.round(toYear), earliest, latest),
      clamp(snapped(toValue, step), least, most),
    ] as const;
    editor.propose(changesFor(setting, path.with(index, moved)), name);
  };
  const onPointer = (event: PointerEvent): void => {
    const target = event.currentTarget as SVGElement;
    if (event.type === 'pointerdown') target.setPointerCapture(event.pointerId);
    else if (target.hasPointerCapture(event.pointerId))
      moveTo(drawing.fromPixels(pixelOf(event, target.ownerSVGElement ?? target, SIZE)));
  };
  const onKey = (event: KeyboardEvent): void => {
    const rise = Math.max(step, snapped((high - low) / 80, step));
    const moves: Record<string, Point | undefined> = {
      ArrowUp: [0, rise],
      ArrowDown: [0, -rise],
      ArrowRight: [5, 0],
      ArrowLeft: [-5, 0],
    };
    const move = moves[event.key];
    if (!move) return;
    event.preventDefault();
    moveTo([year + move[0], value + move[1]]);
    editor.finish();
  };
  const [x, y] = drawing.toPixels(path[index]);
  const spoken = words.t('pair', { name: words.number(year, 'year'), value: words.amount(value, parameter.unit) });
  return svg`<circle cx=${x} cy=${y} r="15" tabindex="0" role="slider" aria-orientation="vertical"
    aria-label=${unmarked(words.t('point', { name: words.t(name), number: index + 1 }))} aria-valuetext=${spoken}
    aria-valuenow=${value} aria-valuemin=${least} aria-valuemax=${most}
    @pointerdown=${onPointer} @pointermove=${onPointer} @lostpointercapture=${() => editor.finish()} @keydown=${onKey} />`;
}

/** A slider for a number; for a path, a small chart whose points are dragged, and its text. */
export function pathControl(setting: Setting): TemplateResult {
  const { name, value, editor, words, parameter } = setting;
  if (typeof value === 'number') {
    const { startYear, endYear } = setting.solution as Solution;
    const level: Path = [startYear, Math.round((startYear + endYear) / 2) + 1].map((year) => [year, value]);
    return html`<div class="path">${standardControl(setting)}
      <button class="boxed" @click=${() => editor.commit(changesFor(setting, level), name)}>${words.t('overTime')}</button>
    </div>`;
  }
  const path = value as Path;
  const drawing = draw(setting, path);
  return html`<div part="control" class="control path">
    <label for=${name}>${words.titled(words.t(name), parameter.unit)}</label>
    <svg viewBox="0 0 ${SIZE.width} ${SIZE.height}" role="group" aria-label=${words.t('pathHelp')}>
      <g aria-hidden="true">${pictureTemplate(drawing, 12)}</g>
      ${path.length > 40 ? nothing : path.map((_, index) => handle(setting, path, index, drawing))}
    </svg>
    <span class="entry">${field(setting)}</span>
    ${reason(setting, name)}
  </div>`;
}

export const pathStyles = css`
  .path > svg { width: 100%; max-width: 420px; overflow: visible; direction: ltr; user-select: none; -webkit-user-select: none; }
  .path circle { fill: var(--_accent); fill-opacity: 0.14; cursor: move; touch-action: none; }
  .path .entry { max-width: 420px; }
`;
