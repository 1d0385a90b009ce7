import type { Frame, Point, Probe } from '../../charts/types.js';
import { clamp } from '../../numerics/vectors.js';

/** A pointer's place in a chart's own pixels, however the page has scaled it. */
export function pixelOf(
  { clientX, clientY }: PointerEvent,
  chart: Element,
  { width, height }: Pick<Frame, 'width' | 'height'>,
): Point {
  const box = chart.getBoundingClientRect();
  return [((clientX - box.left) * width) / box.width, ((clientY - box.top) * height) / box.height];
}

export function nearestRow(probe: Probe, rows: number, [x, y]: Point): number {
  let [nearest, least] = [0, Infinity];
  for (let row = 0; row < rows; row++) {
    for (const point of probe.points(row)) {
      const distance = Math.hypot(probe.along === 'y' ? 0 : point[0] - x, probe.along === 'x' ? 0 : point[1] - y);
      if (distance < least) [nearest, least] = [row, distance];
    }
  }
  return nearest;
}

/** The row that a key moves to, or undefined if the key is not ours. */
export function rowAfterKey(
  key: string,
  row: number | undefined,
  rows: number,
  { rowsUp = 1 }: Probe,
): number | undefined {
  const page = Math.ceil(rows / 10);
  const moves: Record<string, number | undefined> = {
    ArrowRight: 1,
    ArrowLeft: -1,
    ArrowUp: rowsUp,
    ArrowDown: -rowsUp,
    PageUp: page,
    PageDown: -page,
    Home: -rows,
    End: rows,
  };
  const move = moves[key];
  if (move === undefined) return undefined;
  return row === undefined && key !== 'End' ? 0 : clamp((row ?? 0) + move, 0, rows - 1);
}
