/** Each colour for a light page and for a dark one. All pass 4.5:1 as text, since labels take their lines' colours. */
export const PALETTE = {
  high: ['#b8480b', '#ffa164'],
  low: ['#0b66ad', '#72b9f7'],
  male: ['#11776b', '#56cfbd'],
  female: ['#9a3f8f', '#e9a0de'],
  births: ['#876400', '#e6c352'],
  accent: ['#4a4bb5', '#b0b2ff'],
  error: ['#b3261e', '#ffb0a8'],
  paper: ['#ffffff', '#1b1c1f'],
} as const;

export type Hue = keyof typeof PALETTE;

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

/** For views. Each is the author's `--demography-…` property if that is set, and otherwise the palette's. */
export const colours = Object.fromEntries(Object.keys(PALETTE).map((hue) => [hue, `var(--_${hue})`])) as Record<
  Hue,
  string
>;

/** For a picture that has no page to take its colours from. */
export const INKS = { light: { text: '#1b1c1f', isDark: false }, dark: { text: '#e8e8ea', isDark: true } };
