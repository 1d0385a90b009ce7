// Writes src/models/schedules/mortality-fit.ts from a table of death rates:
//   node scripts/fit-mortality.mjs rates.csv
// The columns are code, year, age, mortality_male, mortality_female, with ages 0, 1, 5, … 100 in order.
import { readFileSync, writeFileSync } from 'node:fs';
import { Matrix, solve } from 'ml-matrix';

const AGES = [0, 1, ...Array.from({ length: 20 }, (_, group) => 5 * (group + 1))];

const rows = readFileSync(process.argv[2], 'utf8').trim().split('\n').slice(1);
const places = Array.from({ length: rows.length / AGES.length }, (_, i) =>
  rows.slice(i * AGES.length, (i + 1) * AGES.length).map((row) => row.split(',').map(Number)),
);

function lifeExpectancy(rates) {
  let [alive, years] = [1, 0];
  rates.forEach((rate, i) => {
    const dying = alive * -Math.expm1(-rate * ((AGES[i + 1] ?? Infinity) - AGES[i]));
    years += dying / rate;
    alive -= dying;
  });
  return years;
}

/** Least squares of log rates on a cubic in (life expectancy − 60)/30, over the estimates up to 2025. */
function fit(column) {
  const tables = places
    .filter(([[, year]]) => year < 2025)
    .map((place) => place.map((row) => row[column]))
    .filter((rates) => rates.every((rate) => rate > 0) && lifeExpectancy(rates) >= 25);
  const powers = tables.map((rates) => [0, 1, 2, 3].map((power) => ((lifeExpectancy(rates) - 60) / 30) ** power));
  const logRates = tables.map((rates) => rates.map(Math.log));
  const coefficients = solve(new Matrix(powers), new Matrix(logRates)).transpose().to2DArray();
  console.log(`column ${column}: ${tables.length} life tables`);
  return coefficients.map((cubic) => `    [${cubic.map((c) => Math.round(100 * c)).join(', ')}],`).join('\n');
}

writeFileSync(
  new URL('../src/models/schedules/mortality-fit.ts', import.meta.url),
  `/**
 * For each age group 0, 1, 5, … 100: the cubic in (life expectancy − 60)/30 that gives 100 × log death rate.
 *
 * Fitted by scripts/fit-mortality.mjs to the estimates for 1950–2025 in United Nations, DESA, Population Division,
 * World Population Prospects 2024 (CC BY 3.0 IGO).
 */
export const MORTALITY_FIT = {
  female: [
${fit(4)}
  ],
  male: [
${fit(3)}
  ],
};
`,
);
