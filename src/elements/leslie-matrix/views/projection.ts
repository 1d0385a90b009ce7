import { type Series, lines } from '../../../charts/lines.js';
import { DASHED, DOTTED, dots, rule } from '../../../charts/marks.js';
import type { DeferredColumn } from '../../../charts/table.js';
import { colours } from '../../../figure/palette.js';
import { stableEquivalent } from '../../../models/matrix/analysis.js';
import { sum, tabulate } from '../../../numerics/vectors.js';
import { sizes } from '../../shared/sizes.js';
import { areAges, fullNames, shortNames } from '../classes.js';
import type { Scene, View } from '../solution.js';

const DASHES = [undefined, DASHED, '2 3', '8 3 1 3'];

/** A line for each class; or, when there are many, for each third of them. */
function classLines(scene: Scene): Series[] {
  const { solution, words } = scene;
  const size = solution.matrix.length;
  const count = size > DASHES.length ? 3 : size;
  const [names, full] = [shortNames(scene), fullNames(scene)];
  return tabulate(size > 1 ? count : 0, (part) => {
    const [from, to] = [part, part + 1].map((edge) => Math.floor((edge * size) / count));
    const ages = `${names[from].split('–')[0]}${names[to - 1].endsWith('+') ? '+' : `–${names[to - 1].split('–').pop()}`}`;
    const span = areAges(scene) ? words.t('ages', { ages }) : words.t('classSpan', { from: from + 1, to });
    const values = solution.frames().map(({ shares, logTotal }) => logTotal + Math.log(sum(shares.slice(from, to))));
    return { label: to - from > 1 ? span : full[from], values, colour: colours.accent, width: 1.4, dash: DASHES[part] };
  });
}

/** The counts over time, beside the stable population with the same long run. */
export const projection: View = {
  timed: true,
  chart(scene) {
    const { solution, words, time } = scene;
    const { lambda, stable } = solution.analysis();
    const frames = solution.frames();
    const c1 = stable ? stableEquivalent(stable, solution.start) : 0;
    const trend = {
      label: words.t('stablePath'),
      dash: DOTTED,
      width: 1.5,
      values: frames.map(({ step }) => Math.log(c1) + step * Math.log(lambda)),
    };
    const total = { label: words.t('total'), width: 2.4, values: frames.map(({ logTotal }) => logTotal) };
    const parts = classLines(scene);
    const eachClass = (label: string, x: number): DeferredColumn => ({
      label,
      at: (row) => frames[row].shares[x] && frames[row].shares[x] * Math.exp(frames[row].logTotal),
    });
    const drawn = sizes({ label: words.t('individuals'), unit: 'count' }, [total, ...(c1 ? [trend] : []), ...parts]);
    const now = frames.findLastIndex(({ step }) => step <= time);
    return lines({
      x: { label: words.t('step'), whole: true, values: frames.map(({ step }) => step) },
      ...drawn,
      marks: [
        rule('x', time || null, { colour: colours.accent }),
        dots([[frames[now].step, drawn.series[0].values[now] ?? NaN]]),
      ],
      columns: solution.matrix.length > DASHES.length ? fullNames(scene).map(eachClass) : [],
    });
  },
};
