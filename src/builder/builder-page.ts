// The script of the site's builder.html.
import type { Snapshot } from '../figure/sharing/link-format.js';
import { Builder } from './builder.js';
import type { FigureDeclaration } from './declarations.js';
import { partOf } from './dom.js';
import { linkedFigure } from './link.js';
import { Takeaway } from './takeaway.js';
import { messageOf } from './words.js';

const KIT = new URL('../kit/', import.meta.url).href;

const response = await fetch(new URL('declarations.json', import.meta.url));
const declarations: FigureDeclaration[] = await response.json();

/** The figure in the page's address, if it has one that can be opened. If it cannot, the page says why. */
function linked(): Snapshot | null {
  const remark = partOf(document, '#bad-link');
  remark.textContent = '';
  try {
    return linkedFigure(location.hash.slice(1), declarations);
  } catch (fault) {
    remark.textContent = `The link was not opened: ${messageOf(fault)}`;
    return null;
  }
}

const takeaway = new Takeaway(partOf(document, '#take'), partOf(document, '#tasks'), KIT);
const builder = new Builder(document, declarations, takeaway, linked() ?? { tag: 'population-pyramid' });

addEventListener('hashchange', () => {
  const snapshot = linked();
  if (snapshot) builder.open(snapshot);
});
