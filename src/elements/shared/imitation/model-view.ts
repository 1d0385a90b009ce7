import { type Compartment, type Flow, flowDiagram } from '../../../charts/flows.js';
import type { Chart, Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import { marked } from '../../../i18n/rich-text.js';
import { type ViewOf, formulasIn } from '../scene.js';
import type { families } from './families.js';
import { imitation } from './messages.js';
import type { Imitation, ImitationScene, ImitationValues } from './model.js';
import { twoKinds } from './two-kinds.js';

/** The diagram has this many people in each box, so that a flow shows its rate at a glance. */
const EACH = 1000;

/** With as many in each box, half of those whom an adult meets are in small families. */
const converts = ({ b }: ImitationValues): number => (EACH * b) / 2;

/** The flows of large families, in the top half; or of small ones, mirrored in the bottom half. */
function flowsOf({ solution: { rates }, words: { t } }: ImitationScene, isLow: boolean): Flow[] {
  const at = (x: number, y: number): Point => [x, isLow ? 1 - y : y];
  const outwards = isLow ? 1 : -1;
  const deaths = { name: t('m'), amount: EACH * rates.m };
  return [
    {
      name: t(isLow ? 'births2' : 'births1'),
      amount: EACH * (isLow ? rates.a2 : rates.a1),
      colour: colours.births,
      route: [at(0.72, 0.16), at(0.72, 0.085), at(0.19, 0.085), at(0.19, 0.16)],
      label: { at: at(0.455, 0.057), side: [0, outwards], width: 0.9 },
    },
    {
      name: t('c'),
      amount: EACH * rates.c,
      route: [at(0.38, 0.25), at(0.53, 0.25)],
      label: { at: at(0.455, 0.345), side: [0, -outwards], width: 0.62 },
    },
    // The young of both kinds share one label, between their arrows.
    {
      ...deaths,
      route: [at(0.06, 0.34), at(0.06, 0.47)],
      label: isLow ? undefined : { at: at(0.11, 0.5), side: [1, 0], width: 0.3 },
    },
    {
      ...deaths,
      route: [at(0.91, 0.25), at(1, 0.25)],
      label: { at: at(0.955, 0.21), side: [0, outwards], width: 0.12, isBare: true },
    },
  ];
}

function fourCompartments(scene: ImitationScene): Chart {
  const { t } = scene.words;
  const boxes = (['highYoung', 'highAdult', 'lowYoung', 'lowAdult'] as const).map((key, i): Compartment => {
    const [left, top] = [i % 2 ? 0.53 : 0, i < 2 ? 0.16 : 0.66];
    const text = `${t(key)}\u00a0${marked(['*X*₁', '*Y*₁', '*X*₂', '*Y*₂'][i])}`;
    return { left, right: left + 0.38, top, bottom: top + 0.18, text, colour: i < 2 ? colours.high : colours.low };
  });
  const imitation: Flow = {
    name: t('halfB'),
    amount: converts(scene.solution.rates),
    colour: colours.accent,
    route: [
      [0.85, 0.34],
      [0.85, 0.66],
    ],
    label: { at: [0.8, 0.5], side: [-1, 0], width: 0.37 },
  };
  const flows = [...flowsOf(scene, false), imitation, ...flowsOf(scene, true)];
  return flowDiagram({ boxes, flows, fullAt: 100, measure: { label: t('peopleAYear') } }, t('flowName'));
}

function twoCompartments({ solution: { rates }, words }: ImitationScene): Chart {
  const { t } = words;
  return twoKinds(words, {
    names: [`${t('high')}\u00a0${marked('*P*₁')}`, `${t('low')}\u00a0${marked('*P*₂')}`],
    gains: { names: [t('growth1'), t('growth2')], amounts: [EACH * rates.r1, EACH * rates.r2] },
    imitation: { name: t('halfB'), amount: converts(rates) },
    fullAt: 50,
    measure: { label: t('peopleAYear') },
  });
}

/** The compartments, with their flows to scale, and the equations with the present rates. */
export const model: ViewOf<Imitation, typeof families & typeof imitation> = {
  chart: (scene) => (scene.solution.hasAges ? fourCompartments : twoCompartments)(scene),
  sentence: ({ solution: { rates }, words }) =>
    words.t('sayFlows', { each: EACH, moved: words.number(converts(rates)) }),
  equations({ solution: { rates, hasAges }, words }) {
    const f = formulasIn(words);
    const { a1, a2, c, m, b, r1, r2 } = rates;
    if (!hasAges)
      return [
        { formula: f`*P*₁′ = *r*₁*P*₁ − *I* = ${r1} *P*₁ − *I*` },
        { formula: f`*P*₂′ = *r*₂*P*₂ + *I* = ${r2} *P*₂ + *I*` },
        { formula: f`*I* = *bP*₁*P*₂/(*P*₁ + *P*₂) = ${b} *P*₁*P*₂/(*P*₁ + *P*₂)`, meaning: words.t('meansImitation') },
      ];
    return [
      { formula: f`*X*₁′ = *a*₁*Y*₁ − (*c* + *m*)*X*₁ = ${a1} *Y*₁ − ${c + m} *X*₁` },
      { formula: f`*Y*₁′ = *cX*₁ − *mY*₁ − *I* = ${c} *X*₁ − ${m} *Y*₁ − *I*` },
      { formula: f`*X*₂′ = *a*₂*Y*₂ − (*c* + *m*)*X*₂ = ${a2} *Y*₂ − ${c + m} *X*₂` },
      { formula: f`*Y*₂′ = *cX*₂ − *mY*₂ + *I* = ${c} *X*₂ − ${m} *Y*₂ + *I*` },
      { formula: f`*I* = *bY*₁*Y*₂/(*Y*₁ + *Y*₂) = ${b} *Y*₁*Y*₂/(*Y*₁ + *Y*₂)`, meaning: words.t('meansImitation') },
    ];
  },
};
