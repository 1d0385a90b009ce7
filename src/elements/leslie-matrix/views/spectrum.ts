import { rule } from '../../../charts/guides.js';
import { DASHED, dots, line } from '../../../charts/marks.js';
import { plot } from '../../../charts/plot.js';
import { tableOf } from '../../../charts/table.js';
import type { Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { marked } from '../../../i18n/rich-text.js';
import { dampingRatio } from '../../../models/matrix/analysis.js';
import { modulus } from '../../../numerics/complex.js';
import { evenly } from '../../../numerics/vectors.js';
import type { View } from '../solution.js';

/** The eigenvalues in the complex plane, within the circle of radius λ. */
export const spectrum: View = {
  chart({ solution, words: { t } }) {
    const values = solution.eigenvalues();
    const points = values.map(({ re, im }): Point => [re, im]);
    const { lambda } = solution.analysis();
    const reach = 1.15 * lambda || 1;
    return plot({
      x: { label: t('realPart') },
      y: { label: t('imaginaryPart'), domain: [-reach, reach] },
      square: true,
      marks: [
        rule('x', 0, { opacity: 0.12 }),
        line(
          evenly(0, 2 * Math.PI, 90).map((turn) => [lambda * Math.cos(turn), lambda * Math.sin(turn)]),
          { dash: DASHED, width: 1 },
        ),
        dots(points.slice(0, 1), { colour: colours.accent, radius: 5.5, key: t('lambda'), note: marked('*λ*') }),
        dots(points.slice(1), { fill: false, radius: points.length > 30 ? 2.5 : 4, key: t('otherEigenvalues') }),
      ],
      table: tableOf([
        { label: t('realPart'), unit: 'factor', values: values.map(({ re }) => re) },
        { label: t('imaginaryPart'), unit: 'factor', values: values.map(({ im }) => im) },
        { label: t('modulus'), unit: 'factor', values: values.map(modulus) },
      ]),
      probe: { along: 'both', points: (i) => [points[i]] },
    });
  },
  sentence({ solution, words }) {
    const ratio = dampingRatio(solution.eigenvalues());
    if (ratio === null) return words.t(solution.analysis().lambda ? 'sayOnlyRoot' : 'sayNoRoot');
    if (ratio === 1) return words.t('sayOnCircle');
    return words.t('sayDamping', {
      share: words.number(1 / ratio, 'share'),
      steps: Number((Math.LN2 / Math.log(ratio)).toPrecision(2)),
    });
  },
};
