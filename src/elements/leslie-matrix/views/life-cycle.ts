import { arrow, loop } from '../../../charts/arrows.js';
import { note } from '../../../charts/guides.js';
import { dots, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { type Matrix, evenly } from '../../../numerics/vectors.js';
import { memoEach } from '../../../runtime/memo.js';
import { task } from '../../../runtime/task.js';
import { kindOf, placeOf } from '../cell-kinds.js';
import { fullNames, shortNames } from '../classes.js';
import type { View } from '../solution.js';

/** More arrows than this would be a solid smear, so only the largest are drawn. */
const MOST_ARROWS = 600;

interface Edge {
  from: number;
  to: number;
  rate: number;
  kind: keyof typeof LOOKS;
}

const LOOKS = {
  births: { colour: colours.births, dash: '4 3' },
  survival: {},
  both: { colour: colours.accent, dash: '9 3 1 3' },
} satisfies Record<string, { colour?: string; dash?: string }>;

/** The cells that are not 0, numbered along the rows, and the largest of them, which are drawn. There may be 250,000. */
const cellsIn = memoEach((matrix: Matrix) =>
  task(function* () {
    const cells: number[] = [];
    const rates: number[] = [];
    for (const [to, row] of matrix.entries()) {
      row.forEach((rate, from) => rate && cells.push(to * matrix.length + from) && rates.push(rate));
      if (to % 100 === 99) yield;
    }
    const least = new Float64Array(rates).sort().at(-MOST_ARROWS) ?? 0;
    yield;
    const strongest = [...cells.filter((_, i) => rates[i] > least), ...cells.filter((_, i) => rates[i] === least)];
    return { cells, strongest: strongest.slice(0, MOST_ARROWS) };
  }),
);

/** The classes in a row, or in a column if that is too tight, with an arrow for each cell of the matrix. */
export const lifeCycle: View = {
  chart(scene, width) {
    const { solution, words } = scene;
    const { t } = words;
    const { matrix, cycle } = solution;
    const size = matrix.length;
    const crowded = size > 12;
    const narrow = !crowded && width / size < 88;
    const names = fullNames(scene);
    const { cells, strongest } = cellsIn(matrix)();
    const edgeAt = (cell: number): Edge => {
      const [to, from] = placeOf(cell, size);
      return { from, to, rate: matrix[to][from], kind: kindOf(solution, to, from) ?? 'survival' };
    };
    const edges = strongest.map(edgeAt).sort((a, b) => b.rate - a.rate);
    const longest = edges.reduce((most, { from, to }) => Math.max(most, Math.abs(from - to)), 1);

    // The classes lie along one line. Arrows bow out to one side of it; loops and names are on the other.
    const at = (along: number, aside: number): Point => (narrow ? [aside, -along] : [along, aside]);
    const away: Point = narrow ? [-1, 0] : [0, 1];
    const bowOf = ({ from, to }: Edge): number =>
      to === from + 1 || to === from
        ? 0
        : (to > from ? 0.7 : 1) * (0.15 + 0.85 * Math.min(Math.abs(from - to) / longest, 1));
    const pointOn = (edge: Edge, part: number): Point =>
      at(edge.from + part * (edge.to - edge.from), bowOf(edge) * Math.sin(Math.PI * part) ** 0.8);
    const pathOf = (edge: Edge): Point[] =>
      evenly(0, 1, crowded && !bowOf(edge) ? 2 : 20).map((part) => pointOn(edge, part));
    const drawn = edges.map((edge) => {
      const style = crowded
        ? { ...LOOKS[edge.kind], dash: undefined, bare: true, width: edge.kind === 'births' ? 0.6 : 1.3 }
        : { ...LOOKS[edge.kind], text: words.number(edge.rate) };
      return edge.from === edge.to ? loop(at(edge.from, 0), away, style) : arrow(pathOf(edge), style);
    });
    const pastLoops = crowded ? 32 : narrow ? 74 : 54;
    const every = crowded ? 5 * Math.ceil((size * 12) / width) : 1;
    const labels = (crowded ? shortNames(scene) : names).flatMap((name, x) =>
      x % every
        ? []
        : note(name, [at(x, 0)], {
            sides: [away],
            gaps: [matrix.some((row, i) => row[i]) ? pastLoops : 14],
            width: narrow ? 0.55 * width - 90 : (every * (width - 20)) / size - 6,
          }),
    );
    const margin = Math.max(0.5, size / 30);
    const along = {
      label: '',
      hidden: true,
      domain: narrow ? ([1 - size - margin, margin] as const) : ([-margin, size - 1 + margin] as const),
    };
    const aside = { label: '', hidden: true, domain: [narrow ? -1.9 : -0.6, narrow ? 1.45 : 1.15] as const };
    return plot({
      x: narrow ? aside : along,
      y: narrow ? along : aside,
      marks: [
        ...(cycle ? [line([], { key: t('births'), ...LOOKS.births }), line([], { key: t('moves') })] : []),
        ...(edges.some(({ kind }) => kind === 'both')
          ? [line([], { key: `${t('births')} + ${t('moves')}`, ...LOOKS.both })]
          : []),
        ...labels,
        ...drawn,
        dots(
          matrix.map((_, x) => at(x, 0)),
          { colour: colours.accent, radius: crowded ? 2 : 7 },
        ),
      ],
      table: {
        columns: [{ label: t('from') }, { label: t('to') }, { label: t('perStep'), unit: 'factor' }],
        length: cells.length,
        row(i) {
          const { from, to, rate } = edgeAt(cells[i]);
          return [names[from], names[to], rate];
        },
      },
      probe: { along: 'both', points: (i) => [pointOn(edgeAt(cells[i]), 0.5)] },
    });
  },
  sentence({ solution, words }) {
    const links = words.t(solution.analysis().irreducible ? 'sayAllLinked' : 'sayNotAllLinked');
    const offspring = solution.offspring();
    return offspring === null ? links : `${links} ${words.t('sayGenerations', { ratio: words.number(offspring) })}`;
  },
};
