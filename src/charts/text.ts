import { cache, lazy } from '../numerics/lazy.js';
import { type Run, runsOf } from '../i18n/rich-text.js';
import type { Font } from './types.js';

export const SUBSCRIPT = { scale: 0.8, drop: 0.2 };

/** A one-pixel canvas, for asking the browser about text and colours. */
export const scratch = lazy(() =>
  Object.assign(document.createElement('canvas'), { width: 1, height: 1 }).getContext('2d', {
    willReadFrequently: true,
  }),
);

let widths = cache<number>();

/** Call when fonts have changed. */
export function forgetWidths(): void {
  widths = cache();
}

export const lineHeight = (font: Font): number => Math.ceil(font.size * 1.3);

export function fontOf({ family, size }: Font, { italic, subscript }: Run): string {
  return `${italic ? 'italic ' : ''}${subscript ? size * SUBSCRIPT.scale : size}px ${family}`;
}

function measured(text: string, font: Font): number {
  const context = scratch();
  return runsOf(text).reduce((width, run) => {
    if (context) context.font = fontOf(font, run);
    return width + (context?.measureText(run.text).width ?? run.text.length * font.size);
  }, 0);
}

export function widthOf(text: string, font: Font): number {
  return widths(`${font.size}${font.family}\n${text}`, () => measured(text, font));
}

export const widestOf = (texts: string[], font: Font): number =>
  Math.max(0, ...texts.map((text) => widthOf(text, font)));

/** The text, cut short with an ellipsis if it is too wide. */
export function shortened(text: string, width: number, font: Font): string {
  if (widthOf(text, font) <= width) return text;
  const letters = [...text].slice(0, width / 2);
  while (letters.length && widthOf(`${letters.join('')}…`, font) > width) letters.pop();
  return `${letters.join('').trim()}…`;
}

/** Lines no wider than `width`, broken at spaces, after hyphens and between Chinese characters. */
export function wrapped(text: string, width: number, font: Font, most = 3): string[] {
  const lines = [''];
  for (const word of text.split(/(?<=[ -])|(?<![（“])(?=\p{sc=Han})/u)) {
    const last = lines.length - 1;
    if (lines[last] && lines.length < most && widthOf((lines[last] + word).trim(), font) > width) lines.push(word);
    else lines[last] += word;
  }
  return lines.map((line) => shortened(line.trim(), width, font));
}
