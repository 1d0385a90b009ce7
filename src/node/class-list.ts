// The names in a teacher's list: one to a line, or a table with headings, as a course exports it.
import { fields, spelling } from '../input/text.js';

/** Headings of a whole name, and of its halves, in the kit's languages. The order of the halves does not matter. */
const WHOLE =
  /^((full|students?)?names?|students?|nomcomplet|nombrecompleto|nomecompleto|etudiant|eleve|estudiante|alumno|aluno|фио|студент|姓名|学生)$/;
const HALF =
  /^((first|last|given|family|sur|fore)names?|prenom|nom(defamille)?|nombre|apellidos?|nome|sobrenome|имя|фамилия|名|姓|名字|姓氏)$/;

function separatorIn(line: string): string {
  return [...'\t;'].find((sign) => line.includes(sign)) ?? ',';
}

/** The columns that hold a name: its halves if there are two, or else the whole. */
function nameColumns(headings: string[]): number[] {
  const [whole, halves] = [WHOLE, HALF].map((pattern) =>
    headings.flatMap((one, i) => (pattern.test(spelling(one)) ? i : [])),
  );
  if (halves.length > 1) return halves;
  // Beside a surname, "Name" is the rest of it.
  const isRest = halves.length === 1 && whole.length > 0 && spelling(headings[whole[0]]) === 'name';
  return isRest ? [whole[0], ...halves] : [...whole, ...halves].slice(0, 1);
}

/** Throws if it cannot tell which columns are the names. */
export function namesIn(text: string): string[] {
  const lines = text.split(/\r\n?|\n/).filter((line) => /[^\s,;"]/.test(line));
  const rows = lines.map((line) => fields(line, separatorIn(lines[0])));
  const columns = nameColumns(rows[0] ?? []);
  if (columns.length) return rows.slice(1).flatMap((cells) => columns.flatMap((i) => cells[i] || []).join(' ') || []);
  // "Lovelace, Ada" is one name, but "Ada Lovelace, 1815" is not.
  const isTable = (cells: string[]): boolean =>
    cells.length > 2 || (cells.length === 2 && /[\d@]/.test(cells.join('')));
  const wide = rows.map((cells) => cells.filter(Boolean)).findIndex(isTable);
  if (wide >= 0)
    throw new Error(
      `“${lines[wide]}” is more than a name. Put one name on each line, or head the column of names “name”.`,
    );
  return rows.map((cells) => cells.filter(Boolean).join(', '));
}
