import { type Compartment, type Flow, flowDiagram } from '../../../charts/flows.js';
import type { Chart, Point } from '../../../charts/types.js';
import { colours } from '../../../figure/palette.js';
import type { Conditions, Step } from '../../../models/projection/cohort-component.js';
import { type Pyramid, total } from '../../../models/projection/pyramid.js';
import { latticeOf } from '../../../models/schedules/lattice.js';
import { lifeExpectancy } from '../../../models/schedules/life-table.js';
import { type Schedule, totalFertility } from '../../../models/schedules/schedule.js';
import { type Vector, clamp, sum } from '../../../numerics/vectors.js';
import { formulasIn } from '../../shared/scene.js';
import { pyramidIn } from '../course.js';
import type { Scene, View } from '../solution.js';

/** The step of the projection that the year shown is in. */
function stepIn({ solution, time }: Scene): Step & { year: number; before: Pyramid; conditions: Conditions } {
  const { firstStep, width, steps, frames, conditionsIn } = solution;
  const index = clamp(Math.floor((time - firstStep) / width), 0, steps().length - 1);
  const year = firstStep + index * width;
  return {
    ...steps()[index],
    year,
    before: pyramidIn(frames(), year),
    conditions: conditionsIn?.(year) as Conditions,
  };
}

/** The first age groups of childhood, of the working ages and of old age, as near to 15 and 65 as the groups allow. */
function stagesOf({ width, male }: Pyramid): number[] {
  return [...new Set([0, 15, 65].map((age) => Math.round(age / width)))].filter(
    (group) => group < male.length - 1 || !group,
  );
}

function diagram(scene: Scene): Chart {
  const { solution, words } = scene;
  const { t } = words;
  const { unit, width } = solution;
  const { before, births, deaths, migrants, conditions } = stepIn(scene);
  const yearly = (people: number): number => (unit * people) / width;
  const stages = stagesOf(before);
  const topOf = (stage: number): number => 0.82 - 0.39 * stage;
  const boxes = stages.map((from, stage): Compartment => {
    const to = stages[stage + 1];
    const name = t('agesFromTo', { ages: to ? `${from * width}–${to * width - 1}` : `${from * width}+` });
    const people = unit * (sum(before.male.slice(from, to)) + sum(before.female.slice(from, to)));
    const text = t('pair', { name, value: words.number(people, 'count') });
    return { left: 0.29, right: 0.71, top: topOf(stage), bottom: topOf(stage) + 0.15, text, colour: colours.accent };
  });
  const ageing = stages.slice(1).map((group, stage): Flow => {
    const arrivals = (people: Vector, mortality: Schedule): number =>
      people[group - 1] * latticeOf(mortality, width, people.length).survival[group - 1];
    return {
      name: t('reach', { age: group * width }),
      amount: yearly(
        arrivals(before.male, conditions.mortalityMale) + arrivals(before.female, conditions.mortalityFemale),
      ),
      colour: colours.accent,
      route: [
        [0.34, topOf(stage)],
        [0.34, topOf(stage + 1) + 0.15],
      ],
      label: { at: [0.385, topOf(stage) - 0.12], side: [1, 0], width: 0.335 },
    };
  });
  const sideways = (name: string, people: number, [from, to]: Point, y: number, colour?: string): Flow => ({
    name,
    amount: yearly(people),
    colour,
    route: [
      [from, y],
      [to, y],
    ],
    label: { at: [from < 0.5 ? 0.005 : 0.99, y - 0.045], side: [from < 0.5 ? 1 : -1, -1], width: 0.26 },
  });
  const level = topOf(Math.max(stages.length - 2, 0)) - 0.12;
  const flows = [
    sideways(t('births'), births, [0, 0.29], 0.895, colours.births),
    ...ageing,
    // These are of all ages, so they meet the frame between two boxes.
    sideways(t('deaths'), deaths, [0.73, 1], level),
    sideways(t('migrants'), migrants, [0, 0.27], level),
  ];
  const everyone = {
    left: 0.27,
    right: 0.73,
    top: Math.min(topOf(stages.length - 1), level - 0.05) - 0.02,
    bottom: 0.99,
    opacity: 0.08,
  };
  const measure = { label: t('peopleAYear'), unit: 'count' } as const;
  return flowDiagram(
    { boxes: [everyone, ...boxes], flows, measure, fullAt: 0.04 * unit * total(before) },
    t('flowName'),
  );
}

/** Children, adults and old people in one step, with the flows to scale, and the equations with the present numbers. */
export const model: View = {
  chart: diagram,
  sentence(scene) {
    const {
      solution: { unit, width, endYear },
      words,
    } = scene;
    const { year, births, deaths, migrants } = stepIn(scene);
    const change = (unit * (births - deaths + migrants)) / width;
    const details = {
      from: words.number(year, 'year'),
      to: words.number(Math.min(year + width, endYear), 'year'),
      people: words.number(Number(Math.abs(change).toPrecision(3)), 'count'),
    };
    return words.t(change < 0 ? 'sayLoses' : 'sayGains', details);
  },
  equations(scene) {
    const {
      solution: { unit, width },
      words,
    } = scene;
    const f = formulasIn(words);
    const { year, before, pyramid, births, deaths, migrants, conditions } = stepIn(scene);
    const [P, B, D, M, after] = [total(before), births, deaths, Math.abs(migrants), total(pyramid)].map((people) =>
      words.number(unit * people),
    );
    const [women, men] = [conditions.mortalityFemale, conditions.mortalityMale].map((rates) =>
      words.number(lifeExpectancy(rates)),
    );
    return [
      {
        formula: f`*P*(${words.number(year + width, 'year')}) = *P*(${words.number(year, 'year')}) + *B* − *D* + *M* = ${P}  + ${B}  − ${D}  ${migrants < 0 ? '−' : '+'} ${M}  ≈ ${after}`,
        meaning: words.t('meansBalance'),
      },
      {
        formula: f`*P*~x+${width}~(*t* + ${width}) = *P*~x~(*t*) *L*~x+${width}~/*L*~x~ + *M*~x+${width}~`,
        meaning: words.t('meansSurvival', { women, men }),
      },
      {
        formula: f`*B* = ${width} Σ *f*~x~*W*~x~;  ${width} Σ *f*~x~ = ${totalFertility(conditions.fertility)}`,
        meaning: words.t('meansFertility'),
      },
    ];
  },
};
