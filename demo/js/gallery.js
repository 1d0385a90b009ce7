// Links each example of one figure to the builder, as the reader has left it.
import './listings.js';
import { encode } from './builder/kit.js';
import { snapshotOf } from './builder/snapshot.js';

for (const example of document.querySelectorAll('.example')) {
  const [figure, ...others] = example.querySelector('.live').children;
  if (others.length) continue;
  const link = Object.assign(document.createElement('a'), { href: 'builder.html', textContent: 'Open in the builder' });
  const aim = () => (link.hash = encode(snapshotOf(figure)));
  for (const type of ['pointerdown', 'focus', 'click']) link.addEventListener(type, aim);
  example.querySelector('.actions').prepend(link);
}
