import { readingOf } from '../../figure/data/reading.js';
import { Sifting, areShort } from './long-tables.js';
import { choiceMenus, readingView } from './reading-view.js';

/** What the widget does with tables, as one part. */
export const tableHandling = { Sifting, areShort, readingOf, choiceMenus, readingView };
