import type { Quantity } from './labels/meaning.js';

/** The columns that give death rates by themselves, most directly first. */
export const MORTALITY: readonly Quantity[] = ['lx', 'qx', 'survival', 'mortality', 'Lx'];

/** All the columns that can give death rates, and all that can give birth rates. */
export const DEATHS: readonly Quantity[] = [...MORTALITY, 'dx', 'deaths', 'ex'];
export const BIRTHS: readonly Quantity[] = ['fertility', 'offspring', 'births'];
