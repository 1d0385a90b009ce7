// The script of the site's gallery. It links each example of one figure to the builder, as the reader has left it.
import { encode } from '../figure/sharing/link-format.js';
import type { FigureElement } from '../widget/figure-element.js';
import { make, partOf } from './dom.js';
import { snapshotOf } from './preview.js';

for (const example of document.querySelectorAll('.example')) {
  const [figure, ...others] = partOf(example, '.live').children;
  if (others.length) continue;
  const link = make('a', { href: 'builder.html', textContent: 'Open in the builder' });
  const aim = (): void => {
    link.hash = encode(snapshotOf(figure as FigureElement));
  };
  for (const type of ['pointerdown', 'focus', 'click']) link.addEventListener(type, aim);
  partOf(example, '.actions').prepend(link);
}
