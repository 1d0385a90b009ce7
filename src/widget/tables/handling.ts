import { readingOf } from '../../figure/reading.js';
import { choiceMenus, readingView } from './reading-view.js';
import { Sifting, areTrifling } from './sifting.js';

/** What the widget does with tables, as one part. */
export const tableHandling = { Sifting, areTrifling, readingOf, choiceMenus, readingView };
