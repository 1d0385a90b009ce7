import { band } from '../../../charts/guides.js';
import { lines } from '../../../charts/lines.js';
import { DASHED, dots } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { type Specks, speckle } from '../../../charts/speckle.js';
import { tableOf } from '../../../charts/table.js';
import type { Chart, Point } from '../../../charts/types.js';
import { handle } from '../../../figure/handle.js';
import { colours } from '../../../figure/palette.js';
import { criticalQuota, equilibria } from '../../../models/growth/equilibria.js';
import { type Growth, MOST_RICKER_R, isMap } from '../../../models/growth/laws.js';
import { lateSizes } from '../../../models/growth/long-run.js';
import { clamp, evenly } from '../../../numerics/vectors.js';
import { memo } from '../../../runtime/memo.js';
import { MAP_RATES, quotaSlider } from '../adjust.js';
import { lastHarvest } from '../commentary.js';
import type { Scene, View } from '../solution.js';
import { fateSentence } from './fate.js';

const [COLUMNS, YEARS] = [400, 128];

/** It does not depend on the present r, and so is not worked out again in a drag. */
const lateSizesBetween = memo(
  (growth: Growth, initial: number, from: number, to: number): Specks & { least: number[]; most: number[] } => {
    const xs = evenly(from, to, COLUMNS);
    // A start just on an unstable equilibrium would stay there, and hide the cycles.
    const heights = xs.map((r) => lateSizes({ ...growth, r }, initial * (1 + 1e-6), YEARS));
    return { xs, heights, least: heights.map((all) => Math.min(...all)), most: heights.map((all) => Math.max(...all)) };
  },
  ({ model, capacity, quota, effort }, ...rest) => [model, capacity, quota, effort, ...rest],
);

function againstRate(scene: Scene): Chart {
  const { solution, words, look } = scene;
  const { growth, initial } = solution;
  const [from, to] = (look.rRange as number[] | undefined) ?? [0, MAP_RATES[1]];
  const end = clamp(growth.r > to ? Math.ceil(growth.r) : to, 0.01, growth.model === 'ricker' ? MOST_RICKER_R : 100);
  const specks = lateSizesBetween(growth, initial, clamp(from, 0, growth.r), end);
  const { xs, least, most } = specks;
  const { kind, range } = solution.longRun();
  const now = kind === 'cycle' || kind === 'irregular' ? lateSizes(growth, initial, 64) : [];
  const [x, y] = [
    { label: words.t('r'), unit: 'factor' } as const,
    { label: words.t('lateSizes'), unit: 'count' } as const,
  ];
  return plot({
    x: { ...x, domain: [xs[0], end] },
    y: { ...y, fit: [0, 1.1 * growth.capacity, ...most] },
    marks: [
      speckle(specks, { opacity: 0.7 }),
      dots(
        now.map((size): Point => [growth.r, size]),
        { colour: colours.accent, radius: 2.5 },
      ),
      ...handle(growth.r, range[1]),
    ],
    drags: 'r',
    table: tableOf([
      { ...x, values: xs },
      { ...y, label: words.t('least'), values: least },
      { ...y, label: words.t('most'), values: most },
    ]),
    probe: { along: 'x', points: (row) => [least, most].map((sizes) => [xs[row], sizes[row]]) },
  });
}

function againstQuota(scene: Scene): Chart {
  const { solution, words, look } = scene;
  const { growth } = solution;
  const [from, to] = (look.quotaRange as number[] | undefined) ?? quotaSlider(scene);
  const [start, end] = [clamp(from, 0, growth.quota), Math.max(to, growth.quota)];
  const critical = criticalQuota(growth) ?? 0;
  // The branches turn steeply just before they meet, so the points crowd there.
  const before = evenly(1, 0, 40).map((u) => critical * (1 - u * u));
  const quotas = [...new Set([start, ...before.filter((quota) => quota > start && quota < end), end])];
  const levels = quotas.map((quota) => equilibria({ ...growth, quota }).map(({ size }) => size));
  const upper = levels.map((sizes) => sizes[sizes.length - 1] || null);
  const lower = levels.map((sizes, i) =>
    sizes.length > 2 || quotas[i] === critical ? (sizes[1] ?? null) : upper[i] && 0,
  );
  const now = solution.equilibria().map(({ size }) => size);
  return lines({
    x: { label: words.t('quota'), unit: 'count', values: quotas },
    y: { label: words.t('equilibrium'), unit: 'count', fit: [0, 1.05 * growth.capacity] },
    series: [
      { label: words.t('stable'), named: 'note', colour: colours.accent, width: 2.5, values: upper },
      { label: words.t('unstable'), named: 'note', dash: DASHED, values: lower },
    ],
    marks: [
      band(critical, Infinity, { note: words.t('collapse') }),
      ...handle(growth.quota, ...(now[1] ? now.slice(1) : [0])),
    ],
    drags: solution.changing?.harvest.quota ? undefined : 'quota',
  });
}

/** Where the population ends up: for a map against r, and otherwise against the quota. Either is dragged on the chart. */
export const bifurcation: View = {
  chart: (scene) => (isMap(scene.solution.growth) ? againstRate : againstQuota)(scene),
  caveat: lastHarvest,
  sentence(scene) {
    const { growth } = scene.solution;
    const critical = isMap(growth) ? null : criticalQuota(growth);
    const meeting = critical && scene.words.t('sayMeet', { quota: scene.words.number(critical, 'count') });
    return [meeting, fateSentence(scene)].filter(Boolean).join(' ');
  },
};
