import { printedTable } from '../../../charts/printed-table.js';
import { tableOf } from '../../../charts/table.js';
import { formatFixed } from '../../../i18n/numbers.js';
import { marked } from '../../../i18n/rich-text.js';
import { WITHHELD } from '../../../i18n/words.js';
import { dyingIn, groupAt } from '../../../models/life-table/table.js';
import { clamp, sum } from '../../../numerics/vectors.js';
import { type Scene, type View, coversOldAge, isOwnTable } from '../solution.js';
import { ageText, namesOf, timed } from '../wording.js';

/** In the order in which they are printed, each with how it follows from the others. n is the group's width. */
const FORMULAS = {
  m: '*d*~x~/*L*~x~',
  q: '*d*~x~/*l*~x~',
  l: '',
  d: '*l*~x~ − *l*~x+n~',
  L: '',
  T: '*L*~x~ + *L*~x+n~ + …',
  e: '*T*~x~/*l*~x~',
};

type Letter = keyof typeof FORMULAS;

const symbolOf = (letter: Letter): string => marked(`*${letter}*~x~`);

interface Printed {
  born: number;
  /** The groups that are known, by their first ages; and the one that the figure's age is in. */
  ages: number[];
  names: string[];
  row: number;
  columns: { letter: Letter; values: number[]; places: number; text(row: number): string }[];
}

function printed({ solution, time, words }: Scene): Printed {
  const { table, isHuman, radix, known } = solution.at(time).own;
  const { alive, lived, end } = table;
  const born = radix ?? (isHuman ? 100_000 : 1000);
  const [from, to] = [known?.[0] ?? 0, coversOldAge(solution) ? Infinity : (known?.[1] ?? 0)];
  const groups = [...table.ages.keys()].filter((i) => alive[i] && table.ages[i] >= from && table.ages[i] < to);
  // Enough places for five digits at birth; and, for animals, to tell the last survivors apart.
  const fewest = isHuman ? born : born * alive[groups[groups.length - 1]];
  const places = clamp(Math.ceil(Math.max(4 - Math.log10(born), 1 - Math.log10(fewest))), 0, 7);
  const ways: Record<Letter, [valueOf: (group: number) => number, places: number]> = {
    m: [(i) => dyingIn(table, i) / lived[i], 5],
    q: [(i) => dyingIn(table, i) / alive[i], 5],
    l: [(i) => born * alive[i], places],
    d: [(i) => born * dyingIn(table, i), places],
    L: [(i) => born * lived[i], places],
    T: [(i) => born * sum(lived.slice(i)), places],
    e: [(i) => sum(lived.slice(i)) / alive[i], 2],
  };
  const letters = (Object.keys(FORMULAS) as Letter[]).slice(0, to < Infinity ? -2 : undefined);
  const ages = groups.map((i) => table.ages[i]);
  return {
    born,
    ages,
    names: groups.map((i) => words.exact(table.ages[i]) + ((table.ages[i + 1] ?? end) < Infinity ? '' : '+')),
    row: clamp(groupAt(table, solution.age) - groups[0], 0, groups.length - 1),
    columns: letters.map((letter) => {
      const [values, places] = [groups.map(ways[letter][0]), ways[letter][1]];
      const unit = born > 1 && 'ldLT'.includes(letter) ? 'count' : undefined;
      // One gap in a column would show just where the answer is.
      const isWithheld = values.some((value) => words.withheld?.hides(value, unit));
      const text = (row: number): string => (isWithheld ? WITHHELD : formatFixed(words.language, values[row], places));
      return { letter, values, places, text };
    }),
  };
}

/** The classic columns, with each explained for the row of the figure's age. */
export const table: View = {
  chart(scene) {
    const { t } = scene.words;
    const { ages, names, row, columns } = printed(scene);
    return printedTable({
      table: tableOf([
        { ...timed(scene, t('age')), values: ages },
        ...columns.map(({ letter, values }) => ({
          label: t('withUnit', { name: t(`column.${letter}`), unit: symbolOf(letter) }),
          values,
        })),
      ]),
      columns: [
        { heading: marked('*x*'), cell: (i) => names[i] },
        ...columns.map(({ letter, text }) => ({ heading: symbolOf(letter), cell: text })),
      ],
      spare: [1, 6, 4, 5],
      marked: row,
      colour: namesOf(scene)[0].colour,
    });
  },
  sentence(scene) {
    const { born, ages, row, columns } = printed(scene);
    // Shares of one newborn read better out of a thousand.
    const times = born === 1 ? 1000 : 1;
    const [alive, dying] = [columns[2], columns[3]].map(({ values, places }) =>
      scene.words.exact(Number((times * Number(values[row].toFixed(places))).toPrecision(12))),
    );
    const { fromAge: from = 0 } = scene.solution.opening.own;
    return scene.words.t(from ? 'sayRowFrom' : 'sayRow', {
      from,
      born: times * born,
      age: ageText(scene, ages[row]),
      alive,
      dying,
    });
  },
  caveat(scene) {
    const [name, other] = namesOf(scene).map((one) => one.name);
    const isCompared = !!scene.solution.comparison && !isOwnTable(scene.solution, scene.time);
    return isCompared && scene.words.t('printedAlone', { name, other });
  },
  equations(scene) {
    const { row, columns } = printed(scene);
    return columns.map(({ letter, text }) => ({
      formula: [symbolOf(letter), marked(FORMULAS[letter]), text(row)].filter(Boolean).join(' = '),
      meaning: scene.words.t(`column.${letter}`),
    }));
  },
};
