// Messages mark italics and subscripts with * and ~. Those become Unicode non-characters before any value is filled
// in, so that the same signs in an author's label stay as they are.
const ITALIC = '\ufdd0';
const SUBSCRIPT = '\ufdd1';

export interface Run {
  text: string;
  italic: boolean;
  subscript: boolean;
}

/** A symbol at the end of a label also stays on the line of its last word. */
export const marked = (message: string): string =>
  message
    .replace(/ (?=\*.\*\S*$)/, '\u00a0')
    .replaceAll('*', ITALIC)
    .replaceAll('~', SUBSCRIPT);

export const unmarked = (text: string): string => text.replace(/[\ufdd0\ufdd1]/g, '');

/** A text cut wherever its style changes. */
export function runsOf(text: string): Run[] {
  let [italic, subscript] = [false, false];
  if (!/[\ufdd0\ufdd1。]/.test(text)) return text ? [{ text, italic, subscript }] : [];
  // Sentences are joined with a space, which Chinese does without.
  return text
    .replaceAll('。 ', '。')
    .split(/([\ufdd0\ufdd1])/)
    .flatMap((piece) => {
      if (piece === ITALIC) italic = !italic;
      else if (piece === SUBSCRIPT) subscript = !subscript;
      else if (piece) return { text: piece, italic, subscript };
      return [];
    });
}
