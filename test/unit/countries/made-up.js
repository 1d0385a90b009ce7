// Files laid out as the UN's, with made-up numbers under real names. Death rates are the same at every age, so that a life
// table has a closed form.
import { mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { replaceFolder } from '../../../dist/esm/node/countries/folder.js';
import { filesFor, placesToWrite, readInto } from '../../../dist/esm/node/countries/making.js';
import { UN_FILES } from '../../../dist/esm/node/countries/un-files.js';
import { range, sum } from '../support/references.js';

const place = (id, iso2, iso3, name, size, children) => ({ id, iso2, iso3, name, size, children });

export const PLACES = {
  chad: place(148, 'TD', 'TCD', 'Chad', 3, 6),
  japan: place(392, 'JP', 'JPN', 'Japan', 20, 1.4),
  namibia: place(516, 'NA', 'NAM', 'Namibia', 1, 3.5),
  nigeria: place(566, 'NG', 'NGA', 'Nigeria', 30, 4.5),
  ivory: place(384, 'CI', 'CIV', "Côte d'Ivoire", 4, 4.2),
  korea: place(410, 'KR', 'KOR', 'Korea, Republic of', 9, 1.05),
  world: place(900, '', '', 'World', 1000, 2.8),
};

const AGES = range(21, (group) => 5 * group);
const LIFE_AGES = [0, 1, ...AGES.slice(1)];
const MOTHERS = AGES.slice(3, 10);

export const lifeExpectancyOf = (year, sex) => 40 + (year - 1950) / 5 + (sex === 'Female' ? 6 : 0);
export const childrenOf = ({ children }, year) => children * (1 + (2020 - year) / 400);
export const BOYS = 1.08;

/** Persons. The waves are what migration must explain. */
export const peopleOf = ({ size }, year, age, sex) =>
  Math.round(
    size *
      1e5 *
      (1 + Math.sin((year - 1950) / 45)) *
      Math.exp(-age / 30) *
      (sex === 'Male' ? 1 : 1.05) *
      (1 + Math.sin(year - age) / 20),
  );

export const totalOf = (one, year) =>
  sum(AGES.flatMap((age) => ['Male', 'Female'].map((sex) => peopleOf(one, year, age, sex))));

function lifeRows(year, sex) {
  const rate = 1 / lifeExpectancyOf(year, sex);
  return LIFE_AGES.map((age, i) => {
    const [alive, dying] = [1e5 * Math.exp(-rate * age), -Math.expm1(-rate * ((LIFE_AGES[i + 1] ?? Infinity) - age))];
    return [sex, age, ...[rate, dying, alive, (alive * dying) / rate].map((value) => value.toPrecision(8))];
  });
}

const LIFE = [
  'Sex,AgeGrpStart,mx,qx,lx,Lx',
  (_, year) => ['Male', 'Female', 'Total'].flatMap((sex) => lifeRows(year, sex)),
];

const TABLES = [
  [
    'TPopulation1July,TFR,SRB,LExMale,LExFemale',
    (one, year) => [
      [
        totalOf(one, year) / 1000,
        childrenOf(one, year),
        100 * BOYS,
        lifeExpectancyOf(year, 'Male'),
        lifeExpectancyOf(year, 'Female'),
      ],
    ],
  ],
  [
    'AgeGrpStart,PopMale,PopFemale,PopTotal',
    (one, year) =>
      AGES.map((age) => {
        const [men, women] = ['Male', 'Female'].map((sex) => peopleOf(one, year, age, sex));
        return [age, ...[men, women, men + women].map((count) => (count / 1000).toFixed(3))];
      }),
  ],
  ['AgeGrpStart,ASFR', (one, year) => MOTHERS.map((age) => [age, ((1000 * childrenOf(one, year)) / 35).toFixed(3)])],
  [...LIFE, 1950, 2023],
  [...LIFE, 2024, 2100],
];

/** The five files' texts, by their names without an ending. */
export function unTexts(places = Object.values(PLACES)) {
  const texts = TABLES.map(([headings, rowsOf, from = 1950, to = 2100], file) => {
    const rows = places.flatMap((one) =>
      range(to - from + 1, (i) => from + i).flatMap((year) => {
        const lead = (variant) => `${one.id},${one.iso3},${one.iso2},"${one.name}",${variant},${year}`;
        const own = rowsOf(one, year).map((cells) => `${lead('Medium')},${cells}`);
        return file === 2 && year > 2023 ? [...own, `${lead('High')},20,999`, `${lead('Medium PI')},20,999`] : own;
      }),
    );
    // The indicators have a last row with nothing in it.
    if (!file) rows.push(`${places[0].id},,,Somewhere,Medium,2101,,,,,`);
    return `\ufeffLocID,ISO3_code,ISO2_code,Location,Variant,Time,${headings}\n${rows.join('\n')}\n`;
  });
  return Object.fromEntries(UN_FILES.map(({ name }, i) => [name, texts[i]]));
}

export function writeUnFiles(folder, texts) {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(texts))
    writeFileSync(join(folder, `${name}.csv.gz`), gzipSync(text, { level: 1 }));
  return folder;
}

/** A folder of the made-up countries, which goes when the process ends; and its files, by their paths in the kit. */
export async function madeUpCountries() {
  const scratch = mkdtempSync(join(tmpdir(), 'countries-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  writeUnFiles(scratch, unTexts());
  const places = new Map();
  for (const file of UN_FILES) await readInto(places, join(scratch, `${file.name}.csv.gz`), file);
  const folder = join(scratch, 'countries');
  await replaceFolder(folder, filesFor(placesToWrite(places).kept));
  return {
    folder,
    files: Object.fromEntries(
      readdirSync(folder).map((name) => [`countries/${name}`, readFileSync(join(folder, name))]),
    ),
  };
}

/** Their files, by the paths at which a test's page finds them beside the kit. */
export const besideTheKit = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, body]) => [`/dist/${path}`, body]));
