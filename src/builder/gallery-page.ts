// The script of the site's gallery. It links each example of one figure to the builder, as the reader has left it.
import { encode } from '../figure/sharing/link-format.js';
import { FigureElement } from '../widget/figure-element.js';
import { make, partOf } from './dom.js';
import { snapshotKeeping } from './preview.js';

for (const example of document.querySelectorAll('.example')) {
  const [figure, ...others] = partOf(example, '.live').children;
  if (others.length || !figure.localName.includes('-')) continue;
  const link = make('a', { href: 'builder.html', textContent: 'Open in the builder' });
  const aim = async (): Promise<void> => {
    await customElements.whenDefined(figure.localName);
    await (figure as FigureElement).loadTools();
    link.hash = encode(snapshotKeeping(figure as FigureElement, 'baseline', 'vary'));
  };
  // These come before a wish to open it in a new tab, or to copy it.
  for (const type of ['pointerenter', 'pointerdown', 'focus']) link.addEventListener(type, aim);
  link.addEventListener('click', async (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    await aim();
    location.assign(link.href);
  });
  partOf(example, '.actions').prepend(link);
}
