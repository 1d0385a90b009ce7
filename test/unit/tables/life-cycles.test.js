import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { looksTransposed } from '../../../dist/esm/elements/leslie-matrix/commentary.js';
import { sourceOf } from '../../../dist/esm/elements/leslie-matrix/read-source.js';
import { ENGLISH, assertClose, dataIn, refuses, tablesOf } from './reading.js';

/** What <leslie-matrix> makes of a table. */
function sourceIn(text, { columns = {}, ...values } = {}) {
  const originOf = (name) => (name in values ? 'attribute' : 'default');
  const given = { tables: tablesOf(text), thousands: ENGLISH, originOf, data: () => dataIn(text, { columns }) };
  return sourceOf({ femaleShare: 0.488, columns: Object.entries(columns), ...values }, given);
}
const rows = (text) => text.split(';').map((row) => row.trim().split(' ').map(Number));

describe('an ecologist’s life table', () => {
  // Survival is 0.5, 0.8, 0.25. After breeding, Fₓ = pₓ·mₓ₊₁; before it, Fₓ = l₁·mₓ.
  const POST = rows('0.5 2.4 0.5 0; 0.5 0 0 0; 0 0.8 0 0; 0 0 0.25 0');
  const PRE = rows('0.5 1.5 1; 0.8 0 0; 0 0.25 0');
  const forms = {
    'lx and mx': 'x,lx,mx\n0,1,0\n1,0.5,1\n2,0.4,3\n3,0.1,2',
    'a cohort’s counts, down to none': 'age,l(x),b(x)\n0,530,0\n1,265,1\n2,212,3\n3,53,2\n4,0,NA',
    'numbers alive': 'x,nx,mx\n0,500,-\n1,250,1\n2,200,3\n3,50,2',
    'no row for birth': 'x,lx,mx\n1,0.5,1\n2,0.4,3\n3,0.1,2',
    'a capital L': 'Age,Lx,Mx\n0,1,0\n1,0.5,1\n2,0.4,3\n3,0.1,2',
    'words and symbols': 'Age (x),Survivorship (lx),Fecundity (mx)\n0,1,0\n1,0.5,1\n2,0.4,3\n3,0.1,2',
    'survival by step': 'x,px,mx\n0,0.5,0\n1,0.8,1\n2,0.25,3\n3,0,2',
    qx: 'x,qx,mx\n0,0.5,0\n1,0.2,1\n2,0.75,3\n3,1,2',
    'all of a textbook’s columns':
      'x,ax,lx,dx,qx,Fx,mx,lxmx,x lx mx\n0,10,1,0.5,0.5,0,0,0,0\n1,5,0.5,0.1,0.2,5,1,0.5,0.5\n2,4,0.4,0.3,0.75,12,3,1.2,2.4\n3,1,0.1,0.1,1,2,2,0.2,0.6',
  };
  for (const [name, text] of Object.entries(forms)) {
    it(`gives both censuses from ${name}`, () => {
      const [post, pre] = [sourceIn(text), sourceIn(text, { census: 'pre' })];
      assertClose([post.kind, post.matrix, pre.kind, pre.matrix], ['post', POST, 'pre', PRE]);
    });
  }

  it('counts only daughters once the share of females is given', () => {
    assertClose(sourceIn(forms['lx and mx'], { census: 'pre', femaleShare: 0.5 }).matrix[0], [0.25, 0.75, 0.5]);
  });

  it('keeps the survivors of an open last age', () => {
    const text = 'age,px,mx\n0,0.5,0\n1,0.8,1\n2+,0.9,3';
    assertClose(sourceIn(text).matrix, rows('0.5 2.4 2.7; 0.5 0 0; 0 0.8 0.9'));
    assertClose(sourceIn(text, { census: 'pre' }).matrix, rows('0.5 1.5; 0.8 0.9'));
  });

  it('takes mx for offspring even where one of them equals the death rate', () => {
    assert.equal(sourceIn('age,lx,mx\n0-1,1,0\n1-2,0.5,1\n2-3,0.2,3').kind, 'post');
  });

  it('does not take a falling px for survivorship', () => {
    assertClose(sourceIn('x,px,mx\n0,1,0\n1,0.5,1\n2,0,3', { census: 'pre' }).matrix, rows('1 3; 0.5 0'));
  });

  it('asks where mx or Lx could be either of two things', () => {
    refuses(() => sourceIn('x,lx,mx\n0,1,5\n1,0.5,5\n2,0.1,5'), 'ambiguousColumn', { text: 'mx' });
    const text = 'x,Lx,mx\n0,530,0\n1,265,1\n2,212,3\n3,53,2';
    refuses(() => sourceIn(text), 'ambiguousColumn', { text: 'Lx' });
    assertClose(sourceIn(text, { columns: { lx: 'Lx' } }).matrix, POST);
  });

  it('is refused where the offspring of a living age are missing', () => {
    refuses(() => sourceIn('x,lx,mx\n0,1,0\n1,0.5,1\n2,0.4,NA'), 'missingValue', { row: 4 });
  });
});

describe('a table for a Leslie matrix', () => {
  const MATRIX = rows('0 1 5; 0.3 0 0; 0 0.5 0');

  it('may hold the first row and the survivals side by side', () => {
    for (const births of ['fertility', 'fecundity'])
      assertClose(sourceIn(`age,${births},survival\n1,0,0.3\n2,1,0.5\n3,5,`).matrix, MATRIX);
  });

  it('is a matrix even with ages for labels', () => {
    for (const [corner, ...labels] of [
      ['age', 0, 1, 2],
      ['Age', '0-4', '5-9', '10+'],
      ['', 'Age 1', 'Age 2', 'Age 3'],
      ['x', 'age_0', 'age_1', 'age_2'],
      ['Age class', 'offspring', 'young', 'old'],
    ]) {
      const text = [[corner, ...labels], ...MATRIX.map((row, i) => [labels[i], ...row])].join('\n');
      assertClose(sourceIn(text).matrix, MATRIX);
    }
  });

  it('is no matrix, though square, when its headings name rates', () => {
    assertClose(sourceIn('Věk,lx,mx\n0,1,0\n1,0.5,1\n2,0.4,3').matrix, rows('0.5 2.4 0; 0.5 0 0; 0 0.8 0'));
    assertClose(sourceIn('age,0,1\nlx,1,0.5\nmx,0,3').matrix, rows('1.5 0; 0.5 0'));
    refuses(() => sourceIn('age,Leben,Junge\n0,1,0\n1,0.5,3'), 'noKnownColumn');
  });

  it('is refused where the youngest would breed within a step', () => {
    refuses(() => sourceIn('age,mortality,fertility\n0,0.1,90\n1,0.1,1'), 'birthsAtBirth', { row: 2 });
  });

  it('gives a person’s survival as exp(−μn) under a constant death rate', () => {
    const ages = Array.from({ length: 111 }, (_, age) => `${age},0.02,${age >= 20 && age < 40 ? 0.1 : 0}`);
    const { kind, matrix } = sourceIn(`age,mx,asfr\n${ages.join('\n')}`);
    assertClose([kind, matrix.length, matrix[51][50]], ['flow', 111, Math.exp(-0.02)]);
  });
});

describe('the check for a transposed matrix', () => {
  const lifeCycles = {
    'three ages': '0 1 5; 0.3 0 0; 0 0.5 0',
    'two ages': '0 4; 0.5 0.2',
    'the killer whale': '0 .0043 .1132 0; .9775 .9111 0 0; 0 .0736 .9534 0; 0 0 .0452 .9804',
    'the cyclic beetle': '0 0 6; 0.5 0 0; 0 0.33 0',
  };
  for (const [name, text] of Object.entries(lifeCycles)) {
    it(`tells ${name} from its transpose`, () => {
      const matrix = rows(text);
      assert.deepEqual([matrix, matrix.map((_, j) => matrix.map((row) => row[j]))].map(looksTransposed), [false, true]);
    });
  }
});
