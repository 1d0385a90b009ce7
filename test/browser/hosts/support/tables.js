// Small made-up tables, in the shapes that the elements take.
const AGES = Array.from({ length: 20 }, (_, group) => 5 * group);

const table = (headings, cells) => [headings, ...AGES.map((age) => [age, ...cells(age)].join())].join('\n');
const mortality = (age, level) => (level * Math.exp(age / 13)).toPrecision(3);
const fertility = (age, total) => (age >= 15 && age < 45 ? (total / 30).toFixed(4) : 0);

export const schedules = (level = 3e-4) =>
  table('age,mortality,fertility', (age) => [mortality(age, level), fertility(age, 3)]);

export const twoKinds = (level = 3e-4) =>
  table('age,mortality,fertility_high,fertility_low', (age) => [
    mortality(age, level),
    fertility(age, 6),
    fertility(age, 1.5),
  ]);

export const census = (slope = 9) => table('age,male,female', (age) => [990 - slope * age, 980 - slope * age]);
