import { test } from 'node:test';
import { between, dependency, medianAge } from '../../../dist/esm/models/projection/pyramid.js';
import { close } from '../support/close.js';
import { range } from '../support/references.js';

const FROM = { width: 5, male: [100, 40], female: [80, 60] };
const TO = { width: 5, male: [20, 80], female: [120, 0] };

test('a pyramid between two others starts at the first and ends at the second', () => {
  close([between(FROM, TO, 0), between(FROM, TO, 1)], [FROM, TO]);
});

test('a quarter of the way, each sex and age has made a quarter of its change', () => {
  close(between(FROM, TO, 0.25), { width: 5, male: [80, 50], female: [90, 45] });
});

test('the median age counts both sexes', () => {
  // Of 20 people, 4 are under 10, and the tenth is the sixth of 8 in the next group.
  close(medianAge({ width: 10, male: [3, 1, 0], female: [1, 7, 8] }), 17.5);
});

test('an open group that starts at 65 is enough for dependency', () => {
  const pyramid = { width: 5, male: range(14, () => 1), female: range(14, (x) => (x < 3 ? 4 : 2)) };
  close(dependency(pyramid), { young: 15 / 30, old: 3 / 30 });
});

test('with nobody of 65 or over, old-age dependency is 0', () => {
  const counts = range(15, (x) => (x < 13 ? 1 : 0));
  close(dependency({ width: 5, male: counts, female: counts }), { young: 0.3, old: 0 });
});

test('with nobody from 15 to 64 there is no dependency', () => {
  const counts = range(14, (x) => (x < 3 || x === 13 ? 1 : 0));
  close(dependency({ width: 5, male: counts, female: counts }), null);
});
