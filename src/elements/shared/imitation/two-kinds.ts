import { type Flow, type Flows, flowDiagram } from '../../../charts/flows.js';
import type { Chart } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import type { Words } from '../../../i18n/words.js';

/** A flow's name and its amount for large families, then for small ones. */
interface ForBoth {
  names: string[];
  amounts: number[];
}

interface TwoKinds extends Pick<Flows, 'fullAt' | 'measure'> {
  names: string[];
  gains: ForBoth;
  deaths?: ForBoth;
  imitation: Pick<Flow, 'name' | 'amount'>;
}

/** Large families above and small ones below, with what each gains and loses, and imitation between them. */
export function twoKinds({ t }: Words<'flowName'>, { names, gains, deaths, imitation, ...scale }: TwoKinds): Chart {
  const levels = [0.26, 0.8];
  const sideways = ({ names, amounts }: ForBoth, from: number, to: number, colour?: string): Flow[] =>
    levels.map((y, kind) => ({
      name: names[kind],
      amount: amounts[kind],
      colour,
      route: [
        [from, y],
        [to, y],
      ],
      label: { at: [(from + to) / 2, y - 0.045], side: [0, -1], width: to - from + 0.01 },
    }));
  const boxes = levels.map((y, kind) => ({
    left: 0.32,
    right: 0.68,
    top: y - 0.13,
    bottom: y + 0.13,
    text: names[kind],
    colour: kind ? colours.low : colours.high,
  }));
  const flows: Flow[] = [
    ...sideways(gains, 0.02, 0.31, colours.births),
    ...(deaths ? sideways(deaths, 0.69, 0.98) : []),
    {
      ...imitation,
      colour: colours.accent,
      route: [
        [0.5, 0.39],
        [0.5, 0.67],
      ],
      label: { at: [0.55, 0.5], side: [1, 0], width: 0.45 },
    },
  ];
  return flowDiagram({ ...scale, boxes, flows }, t('flowName'));
}
