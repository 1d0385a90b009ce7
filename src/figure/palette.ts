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

/** For views. Each is the author's `--demography-…` property if that is set, and otherwise the palette's. */
export const colours = Object.fromEntries(Object.keys(PALETTE).map((hue) => [hue, `var(--_${hue})`])) as Record<
  Hue,
  string
>;
