import type { Quantity } from './labels/meaning.js';

/** The columns that give death rates by themselves, best first. */
export const MORTALITY: readonly Quantity[] = ['mortality', 'qx', 'lx', 'Lx', 'survival'];

/** All the columns that can give death rates, and all that can give birth rates. */
export const DEATHS: readonly Quantity[] = [...MORTALITY, 'dx', 'deaths'];
export const BIRTHS: readonly Quantity[] = ['fertility', 'offspring', 'births'];
