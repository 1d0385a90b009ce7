import { type Compartment, type Flow, flowDiagram } from '../../../charts/flows.js';
import { colours } from '../../../figure/palette.js';
import { formulasIn } from '../../shared/scene.js';
import { type Solution, type View, shareBorn } from '../solution.js';

const GIRLS = 100;

/** What becomes of a hundred newborn girls. A woman who lives through half of her births counts as half a mother. */
function generationOf(solution: Solution): Record<'mothers' | 'births' | 'daughters', number> {
  const mothers = GIRLS * shareBorn(solution);
  const births = mothers * solution.beta;
  return { mothers, births, daughters: births * solution.system.femaleShare };
}

/** From one generation of girls to the next, with the flows to scale, and the equations with the present numbers. */
export const model: View = {
  chart({ solution, words: { t } }) {
    const { mothers, births, daughters } = generationOf(solution);
    const box = (text: string, left: number, top: number, colour: string): Compartment => ({
      left,
      right: left + 0.34,
      top,
      bottom: top + 0.19,
      text,
      colour,
    });
    const boxes = [
      box(t('newborn', { count: GIRLS }), 0, 0.15, colours.female),
      box(t('mothers'), 0.66, 0.15, colours.female),
      box(t('allBirths'), 0.66, 0.66, colours.births),
      box(t('nextGirls'), 0, 0.66, colours.female),
    ];
    const flows: Flow[] = [
      {
        name: t('survive'),
        amount: mothers,
        colour: colours.female,
        route: [
          [0.34, 0.245],
          [0.66, 0.245],
        ],
        label: { at: [0.5, 0.2], side: [0, -1], width: 0.31 },
      },
      {
        name: t('dieFirst'),
        amount: GIRLS - mothers,
        route: [
          [0.06, 0.34],
          [0.06, 0.5],
        ],
        label: { at: [0.1, 0.43], side: [1, 0], width: 0.3 },
      },
      {
        name: t('children'),
        amount: births,
        colour: colours.births,
        route: [
          [0.9, 0.34],
          [0.9, 0.66],
        ],
        label: { at: [0.85, 0.48], side: [-1, 0], width: 0.42 },
      },
      {
        name: t('girls'),
        amount: daughters,
        colour: colours.female,
        route: [
          [0.66, 0.755],
          [0.34, 0.755],
        ],
        label: { at: [0.5, 0.71], side: [0, -1], width: 0.31 },
      },
      {
        name: t('boys'),
        amount: births - daughters,
        colour: colours.male,
        route: [
          [0.9, 0.85],
          [0.9, 0.99],
        ],
        label: { at: [0.85, 0.92], side: [-1, 0], width: 0.5 },
      },
    ];
    return flowDiagram(
      { boxes, flows, fullAt: 300, measure: { label: t('perGirls', { count: GIRLS }) } },
      t('flowName'),
    );
  },
  sentence({ solution, words }) {
    const { births, daughters } = generationOf(solution);
    return words.t('sayGeneration', { count: GIRLS, births: words.number(births), daughters: words.number(daughters) });
  },
  equations({ solution, words }) {
    const f = formulasIn(words);
    const {
      beta,
      system: { femaleShare: k },
    } = solution;
    const { criticalFertility: critical, netReproductiveRate: R0, growthRate } = solution.outlook();
    // With birth orders, the pattern depends on how many children there are.
    const pattern = solution.system.patterns.length > 1 ? '*h*~cr~' : '*h*';
    const equations = [
      {
        formula: f`*R*₀ = *βk* ∫*h*(*x*)*l*(*x*) d*x* = ${beta} × ${k} × ${shareBorn(solution)} = ${R0}`,
        meaning: words.t('meansReproduction'),
      },
      critical !== null && {
        formula: f`*β*~cr~ = 1/(*k* ∫${pattern}(*x*)*l*(*x*) d*x*) = 1/(${k} × ${1 / (k * critical)}) = ${critical}`,
        meaning: words.t('meansCritical'),
      },
      growthRate !== null && {
        formula: f`1 = *βk* ∫*h*(*x*)*l*(*x*) exp(−*rx*) d*x*  ⇒ *r* = ${growthRate}`,
        meaning: words.t('meansLotka'),
      },
    ];
    return equations.filter((equation) => equation !== false);
  },
};
