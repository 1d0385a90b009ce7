// The palette's colours spelt out, for a picture that leaves its page.
import { type Hue, PALETTE } from './palette.js';

/** The colours of a picture that is to leave its page. */
export interface Inks {
  text: string;
  /** The text is light. */
  isDark: boolean;
  /** The author's own choice for a hue, if any. */
  own?(hue: Hue): string | undefined;
}

/** Which of `colours` this is, if any. */
export const hueOf = (colour = ''): Hue | undefined => /--_(\w+)/.exec(colour)?.[1] as Hue | undefined;

/** One of `colours` spelt out. Anything else is the text's. */
export function resolvedColour(colour: string | undefined, { text, isDark, own }: Inks): string {
  const hue = hueOf(colour);
  return hue ? own?.(hue) || PALETTE[hue][Number(isDark)] : text;
}

/** For a picture that has no page to take its colours from. */
export const INKS = { light: { text: '#1b1c1f', isDark: false }, dark: { text: '#e8e8ea', isDark: true } };
