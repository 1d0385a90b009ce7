import { band } from '../../../charts/guides.js';
import { DASHED, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import type { Point } from '../../../charts/types.js';
import { handle } from '../../../figure/handle.js';
import { colours } from '../../../figure/palette.js';
import { evenly } from '../../../numerics/vectors.js';
import { findLast } from '../../../runtime/arrays.js';
import { thresholdRules } from '../../shared/imitation/threshold-lines.js';
import { type View, reachOf, swingSentence } from '../solution.js';

interface Branch {
  name: string;
  colour?: string;
  stable: boolean;
  points: Point[];
}

/** Cuts the mixed solutions where they turn: those along which b falls are unstable. */
function mixedBranches(points: Point[], name: string): Branch[] {
  const branches: Branch[] = [];
  points.slice(1).forEach((point, i) => {
    const stable = point[0] > points[i][0];
    if (branches.at(-1)?.stable !== stable) branches.push({ name, stable, points: [points[i]] });
    branches[branches.length - 1].points.push(point);
  });
  return branches;
}

/** Long-run growth against b, with the unstable branches dashed. b is dragged on the chart. */
export const growth: View = {
  chart({ solution: { imitation, branch, run }, words: { t }, look }) {
    const { b1, b2, lambda1, lambda2, growthRate } = run();
    const { b } = imitation;
    const [from, to] = (look.bRange as number[] | undefined) ?? [0, reachOf(run())];
    const [low, high] = [Math.min(from, b), Math.max(to, b)];
    const [first, second] = [b1 ?? Infinity, b2 ?? Infinity];
    const level = (
      name: string,
      colour: string,
      rate: number,
      start: number,
      end: number,
      stable: boolean,
    ): Branch[] =>
      Math.max(start, low) < Math.min(end, high)
        ? [
            {
              name,
              colour,
              stable,
              points: evenly(Math.max(start, low), Math.min(end, high), 10).map((x) => [x, rate]),
            },
          ]
        : [];
    const branches = [
      ...level(t('high'), colours.high, lambda1, 0, first, true),
      ...level(t('high'), colours.high, lambda1, first, high, false),
      ...mixedBranches(
        branch().mixtures.map((one) => [one.b, one.growthRate]),
        t('mixture'),
      ),
      ...level(t('low'), colours.low, lambda2, 0, second, false),
      ...level(t('low'), colours.low, lambda2, second, high, true),
    ];
    const rows = branches.flatMap((branch) =>
      branch.points.filter(([x]) => x >= low && x <= high).map((point) => ({ ...branch, point })),
    );
    const spread = lambda1 - lambda2;
    const isLast = (branch: Branch): boolean =>
      !!branch.colour && findLast(branches, ({ name }) => name === branch.name) === branch;
    return plot({
      x: { label: t('b'), unit: 'rate', domain: [low, high] },
      y: { label: t('growthRate'), unit: 'rate', fit: [lambda2 - 0.15 * spread, lambda1 + 0.25 * spread] },
      marks: [
        line([], { key: t('stable') }),
        line([], { key: t('unstable'), dash: DASHED, width: 1.4 }),
        band(0, Math.min(first, second), { note: t('zoneNone'), colour: colours.high }),
        band(Math.min(first, second), Math.max(first, second), {
          note: t(second < first ? 'zoneBistable' : 'zonePartial'),
          opacity: 0,
        }),
        band(Math.max(first, second), Infinity, { note: t('zoneComplete'), colour: colours.low }),
        ...thresholdRules(run()),
        ...branches.map((branch) => {
          const { name, colour, stable, points } = branch;
          return line(points, {
            colour,
            width: stable ? 2.5 : 1.4,
            dash: stable ? undefined : DASHED,
            note: isLast(branch) ? name : undefined,
          });
        }),
        ...(growthRate === null ? handle(b, lambda2, lambda1) : handle(b, growthRate)),
      ],
      table: {
        columns: [
          { label: t('b'), unit: 'rate' },
          { label: t('growthRate'), unit: 'rate' },
          { label: t('state') },
          { label: t('stable') },
        ],
        length: rows.length,
        row: (i) => [...rows[i].point, rows[i].name, t(rows[i].stable ? 'yes' : 'no')],
      },
      probe: { along: 'both', points: (i) => [rows[i].point] },
      drags: 'b',
    });
  },
  sentence(scene) {
    const { solution, words } = scene;
    const { regime, growthRate } = solution.run();
    const details = { b: words.exact(solution.imitation.b, 'rate'), trend: words.logTrend(growthRate ?? 0) };
    return swingSentence(scene) ?? words.t(`sayLasts.${regime}`, details);
  },
};
