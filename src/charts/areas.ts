// Filled areas.
import { type Lines, chartOf, zip } from './lines.js';
import { type Mark, type Naming, keyed } from './marks.js';
import { isDrawable, polyline } from './paths.js';
import type { Chart, Point, Style } from './types.js';

/** The region within an outline. */
export function region(outline: Point[], options: Style & Naming): Mark {
  const style = { ...options, fill: true };
  return {
    ...keyed(style),
    points: outline,
    style,
    draw: ({ toPixels, clipped }) => clipped.push({ ...style, d: polyline(outline.map(toPixels).filter(isDrawable)) }),
  };
}

/** Quantities piled on one another, the first at the bottom. */
export function stack(spec: Lines): Chart {
  const xs = spec.x.values;
  const levels = [xs.map(() => 0)];
  const drawn = spec.series.map(({ label, named, values, colour, opacity }, i): Mark => {
    const below = levels[i];
    const above = (levels[i + 1] = below.map((level, k) => level + (values[k] ?? 0)));
    const layer = region([...zip(xs, above), ...zip(xs, below).reverse()], {
      colour,
      opacity,
      key: named === 'key' ? label : undefined,
    });
    if (named) return layer;
    return { ...layer, end: { text: label, colour, y: (below[xs.length - 1] + above[xs.length - 1]) / 2 } };
  });
  return chartOf(spec, levels.slice(1), drawn);
}
