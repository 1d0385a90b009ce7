import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { groupsOf, regroup } from '../../../dist/esm/tables/rates/populations.js';
import { dataIn, refuses } from './reading.js';

const peopleIn = (rows) => dataIn(['age,population', ...rows].join('\n'), { expected: 'people' }).series[0];
const groupsAt = (...ages) => groupsOf(peopleIn(ages.map((age) => `${age},10`)));

describe('a population’s age groups', () => {
  it('end with the last count, if the oldest ages are blank', () => {
    const rows = Array.from({ length: 20 }, (_, i) => `${5 * i},${i < 18 ? 10 : '..'}`);
    assert.deepEqual(groupsOf(peopleIn(rows)), { width: 5, groups: 18 });
  });

  it('are kept up to 15 years wide, and cut into single years beyond that', () => {
    assert.deepEqual(groupsAt(0, 15, 30, 45), { width: 15, groups: 4 });
    assert.deepEqual(groupsAt(0, 16, 32, 48), { width: 1, groups: 49, lastWidth: 52 });
  });

  it('have a row missing if the first of some bare ages is twice as wide as the rest', () => {
    refuses(() => groupsAt(0, 10, 15, 20, 25), 'unevenGroups', { age: 0 });
  });

  it('have no row missing if the wide group says where it ends', () => {
    assert.equal(groupsAt('0-4', '5-14', '15-19', '20-24', '25+').width, 1);
  });

  it('have no row missing if three are wide', () => {
    assert.equal(groupsAt(0, 5, 15, 20, 25, 35, 40, 45, 55, 60).width, 1);
  });

  it('take a dash as nobody, and refuse a word', () => {
    assert.deepEqual(regroup(peopleIn(['0,10', '5,-', '10,6', '15,4']), 5, 4), [10, 0, 6, 4]);
    refuses(() => regroup(peopleIn(['0,10', '5,many', '10,6', '15,4']), 5, 4), 'notNumber', { text: 'many' });
  });
});
