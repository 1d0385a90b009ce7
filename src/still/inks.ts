// A still picture cannot know whether its page is light or dark.
import type { Painter } from '../charts/svg.js';
import { hueOf } from '../figure/inks.js';
import { type Hue, PALETTE } from '../figure/palette.js';
import { rootBetween } from '../numerics/roots.js';
import { dot } from '../numerics/vectors.js';

/** WCAG's relative luminance at which the contrast is over 4:1 with both of the palette's papers. */
const MIDDLE = 0.2;

const channelsOf = (hex: string): number[] => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));

const luminanceOf = (channels: number[]): number =>
  dot(
    [0.2126, 0.7152, 0.0722],
    channels.map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4),
  );

function middleOf([onLight, onDark]: readonly string[]): string {
  const [from, to] = [channelsOf(onLight), channelsOf(onDark)];
  const mixed = (share: number): number[] => from.map((channel, i) => channel + share * (to[i] - channel));
  const share = rootBetween((one) => luminanceOf(mixed(one)) - MIDDLE, 0, 1);
  return `#${mixed(share)
    .map((channel) => Math.round(channel).toString(16).padStart(2, '0'))
    .join('')}`;
}

/** Each hue that a chart may use, between its shade for a light page and that for a dark one. */
export const MIDDLE_SHADES = new Map<Hue, string>(
  (Object.keys(PALETTE) as Hue[]).filter((hue) => hue !== 'paper').map((hue) => [hue, middleOf(PALETTE[hue])]),
);

/** All is painted in `currentColor`. A hue sets that by an attribute, which the styles improve on where they apply. */
export const paintForAnyPage: Painter = (property, colour) => {
  const hue = hueOf(colour);
  // The page's own colour is not known either.
  if (hue === 'paper') return { [property]: 'none' };
  return { [property]: 'currentColor', color: hue && MIDDLE_SHADES.get(hue) };
};
