// What the loader fetches only when a figure needs it.
import { onDemand } from '../../runtime/on-demand.js';
import { byChance } from './chance.js';
import { countsCode } from './counts.js';
import { allWords } from './messages.js';

export const moreWords = onDemand(allWords);
export const chanceCode = onDemand(byChance);
export const tableCode = onDemand(countsCode);
