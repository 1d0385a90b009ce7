import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { unzipSync } from 'fflate';
import { attributeFor } from '../../figure/parameter.js';
import { csvOf } from '../../figure/sharing/csv.js';
import { answerTo, faultText, isFaulty } from '../../lessons/exercises.js';
import { LessonFigure } from '../../lessons/lesson-figure.js';
import { plainName } from '../../lessons/vary.js';
import { decoded } from '../../tables/sources/encodings.js';
import { namesIn } from '../class-list.js';
import { exerciseWords } from '../exercise-words.js';
import { figuresIn } from '../html.js';
import { type PageOptions, figuresOf } from '../page-figures.js';
import { pageText, writeSafely } from '../page-file.js';
import { isWithin } from '../site-files.js';
import { type Command, UsageError, checkLanguage, say } from './command.js';

type Cell = string | number | null;

const help = `Usage: demography-elements answers PAGE --students FILE [options]

Prints the teacher's key as CSV: for each student, the numbers that "vary" gives
them, and the answer to each question. Rates and shares are fractions.
PAGE is an HTML file, or a SCORM package from the builder.

  --students FILE The names, one to a line; or a CSV file with a column "name",
                  or columns "first name" and "last name"
  --out FILE      Write to this file
  --root FOLDER   The site's folder, from which data files are read. By default
                  the present one
  --base-url URL  Where that folder is on the web, as in /course/
  --countries FOLDER
                  The files of countries, if they are not in this package's kit
  --lang CODE     The language of a page that has no lang attribute`;

const options = {
  students: { type: 'string' },
  out: { type: 'string' },
  root: { type: 'string' },
  'base-url': { type: 'string' },
  countries: { type: 'string' },
  lang: { type: 'string' },
} as const;

const bytesOf = (file: string): Promise<Buffer> =>
  readFile(file).catch(() => Promise.reject(new UsageError(`There is no file ${file}.`)));

async function pageIn(file: string): Promise<string> {
  const bytes = await bytesOf(file);
  if (bytes.toString('latin1', 0, 2) !== 'PK') return pageText(bytes);
  const { 'index.html': page } = unzipSync(bytes, { filter: ({ name }) => name === 'index.html' });
  if (!page) throw new UsageError(`${file} has no index.html, and so is no package from the builder.`);
  return pageText(Buffer.from(page));
}

async function studentsIn(file: string, language = 'en'): Promise<string[]> {
  const bytes = await bytesOf(file);
  if (bytes.toString('latin1', 0, 4) === 'PK\x03\x04') throw new UsageError(`${file} is a workbook. Save it as CSV.`);
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield bytes;
  }
  let text = '';
  for await (const piece of decoded(whole(), language)) text += piece;
  const names = namesIn(text);
  if (!names.length) throw new UsageError(`${file} has no names.`);
  const plain = names.map(plainName);
  for (const [i, name] of names.entries())
    if (plain.indexOf(plain[i]) < i)
      say(`warning: ${name} gets the same numbers as ${names[plain.indexOf(plain[i])]}.`);
  return names;
}

/** One student's cells, by heading. Throws at a fault, with its line. */
async function rowFor(student: string, page: string, where: PageOptions): Promise<[string, Cell][]> {
  const [given, answers]: [string, Cell, order: number][][] = [[], []];
  const stop = (line: number, tag: string, message: string): never => {
    throw new Error(`${where.file}:${line}: error: <${tag}> for ${student}: ${message}`);
  };
  for await (const { found, figure, questions, drawn, fault } of figuresOf(page, where, student)) {
    if (!drawn.length && !questions.length && !found.attributes.vary) continue;
    const lesson = new LessonFigure(figure);
    const error = fault?.message ?? lesson.fault;
    if (error) stop(found.line, found.definition.tag, error);
    const id = found.attributes.id ?? found.definition.tag;
    for (const name of drawn) given.push([`${id}: ${attributeFor(name)}`, Number(figure.texts.get(name)?.text), 0]);
    for (const { attributes, language = where.language ?? 'en', order, line } of questions) {
      const words = exerciseWords(language);
      const answer = answerTo(attributes, lesson, words.thousands);
      if (isFaulty(answer)) return stop(line, 'model-question', faultText(answer, words));
      const value = answer?.wanted ? Number(answer.wanted.value.toPrecision(10)) : (answer?.text ?? null);
      answers.push([`Question ${order}: ${attributes.name}`, value, order]);
    }
  }
  return [...given, ...answers.sort((a, b) => a[2] - b[2])].map(([heading, cell]) => [heading, cell]);
}

async function run(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [file] = positionals;
  if (positionals.length !== 1) throw new UsageError('Name one page.');
  if (!values.students) throw new UsageError('Give the file of names, as in --students class.csv.');
  checkLanguage(values.lang);
  const [page, students] = [await pageIn(file), await studentsIn(values.students, values.lang)];
  const { figures, questions } = figuresIn(page, /\.xhtml$/i.test(file));
  if (!questions.length && !figures.some(({ attributes }) => attributes.vary))
    throw new Error(`${file} has no <model-question>, and no figure with "vary".`);
  for (const { attributes, figure, line } of questions)
    if (!figure)
      throw new Error(`${file}:${line}: error: <model-question> no figure has the id “${attributes.for ?? ''}”.`);

  const root = values.root ?? (isWithin('.', file) ? '.' : dirname(file));
  const where = { file, root, baseUrl: values['base-url'], countries: values.countries, language: values.lang };
  const rows: [string, Cell][][] = [];
  for (const student of students) rows.push([['Student', student], ...(await rowFor(student, page, where))]);
  const csv = csvOf({
    columns: rows[0].map(([label]) => ({ label })),
    length: rows.length,
    row: (index) => rows[index].map(([, cell]) => cell),
  });
  // The byte-order mark tells Excel that the file is UTF-8.
  if (values.out === undefined) process.stdout.write(csv);
  else await writeSafely(values.out, `\ufeff${csv}`);
  return true;
}

export const answers: Command = { summary: 'Print each student’s numbers and answers, as CSV', help, run };
