import { expect } from 'chai';
import { MANY_STAGES, SINGLE_YEARS, csv, listOf } from '../support/figures.js';
import { allInside, inside, mount, takeWarnings } from '../support/mount.js';
import { click, pasteInto, press, putPointerAway, typeInto } from '../support/reader.js';
import { buttonOf, chartOf, reasonsOf, textOf } from '../support/seen.js';

after(putPointerAway);

const leslie = (attributes = '', options) => mount(`<leslie-matrix ${attributes}></leslie-matrix>`, options);
const fieldsOf = (element) =>
  allInside(element, '.matrix tr')
    .slice(1)
    .map((row) => [...row.querySelectorAll('input')]);
const fieldAt = (element, row, column) => fieldsOf(element)[row][column];
const rowsIn = (element) => element.matrix.map((row) => row.join(' ')).join('; ');

const USUAL = '0 1 5; 0.3 0 0; 0 0.5 0';

describe('Editing the matrix in place', () => {
  it('shows each cell in a field that is named for its classes', async () => {
    const element = await leslie('fertility="0 4" survival="0.5" labels="Young; Old"');
    expect(
      fieldsOf(element)
        .flat()
        .map((field) => `${field.getAttribute('aria-label')}: ${field.value}`),
    ).to.deep.equal(['From Young to Young: 0', 'From Old to Young: 4', 'From Young to Old: 0.5', 'From Old to Old: 0']);
  });

  it('takes a typed cell, keeps the focus there, and goes back on reset', async () => {
    const element = await leslie('fertility="0 4" survival="0.5"');
    await typeInto(fieldAt(element, 1, 0), '1/4');
    expect(element.results.lambda).to.be.closeTo(1, 1e-9);
    expect([element.survival, element.shadowRoot.activeElement.value]).to.deep.equal([[0.25], '0.25']);
    await click(buttonOf(element, 'Reset'));
    expect(fieldAt(element, 1, 0).value).to.equal('0.5');
  });

  it('reads an emptied field as 0, and shows it so', async () => {
    const element = await leslie();
    for (const column of [0, 1]) await typeInto(fieldAt(element, 0, column), '');
    expect(fieldsOf(element)[0].map(({ value }) => value)).to.deep.equal(['0', '0', '5']);
  });

  it('still knows the births once a cell outside the Leslie shape is filled', async () => {
    const element = await leslie('fertility="0 4" survival="0.5"');
    await click(buttonOf(element, 'Add a class'));
    await typeInto(fieldAt(element, 1, 1), '0.2');
    // Half reach the second class, and stay there for 1/(1 − 0.2) steps, with 4 offspring in each.
    expect(element.results.netReproductiveRate).to.be.closeTo(2.5, 1e-9);
  });

  it('keeps a preset’s names, start and births', async () => {
    const element = await leslie('preset="killer-whale"');
    const { labels, initial, results } = element;
    await typeInto(fieldAt(element, 3, 3), '0.9');
    expect([element.labels, element.initial]).to.deep.equal([labels, initial]);
    expect(element.results.netReproductiveRate).to.be.closeTo(results.netReproductiveRate, 1e-9);
  });

  it('keeps a life table’s ages and step', async () => {
    const table = csv('age,mortality,fertility', '0,0.01,0', '15,0.01,0.1', '30,0.01,0.1', '45,0.1,0');
    const element = await mount(`<leslie-matrix step-years="15">${table}</leslie-matrix>`);
    const { labels } = element;
    await typeInto(fieldAt(element, 0, 1), '2');
    expect([element.matrix[0][1], element.labels, element.stepYears]).to.deep.equal([2, labels, 15]);
  });

  for (const [text, reason] of Object.entries({
    some: /Row 2, column 1: “some” is not a number/,
    '-1': /“-1” is too small/,
    '0.3 4': /not a number/,
    30: /“30” is too large/,
  })) {
    it(`keeps “${text}” in its field with the reason, and the chart as it was`, async () => {
      const element = await leslie();
      const chart = chartOf(element).innerHTML;
      await typeInto(fieldAt(element, 1, 0), text);
      expect([fieldAt(element, 1, 0).value, rowsIn(element), chartOf(element).innerHTML]).to.deep.equal([
        text,
        USUAL,
        chart,
      ]);
      expect(reasonsOf(element).join()).to.match(reason);
      await typeInto(fieldAt(element, 1, 0), '0.30');
      expect([fieldAt(element, 1, 0).value, reasonsOf(element)]).to.deep.equal(['0.3', []]);
    });
  }

  it('moves up and down with the arrow keys, taking what was typed', async () => {
    const element = await leslie();
    fieldAt(element, 0, 0).focus();
    await press('ArrowDown', '1', 'ArrowDown', 'ArrowDown');
    expect(element.shadowRoot.activeElement === fieldAt(element, 2, 0)).to.equal(true);
    expect(element.survival).to.deep.equal([1, 0.5]);
  });
});

describe('Adding and removing classes', () => {
  it('adds a class that half of the last reach, and takes it away again', async () => {
    const element = await leslie('fertility="0 4" survival="0.3" initial="7 8" labels="Young; Old"');
    await click(buttonOf(element, 'Add a class'));
    expect([rowsIn(element), element.initial, element.labels]).to.deep.equal([
      '0 4 0; 0.3 0 0; 0 0.5 0',
      [7, 8, 0],
      ['Young', 'Old', 'Class 3'],
    ]);
    await click(buttonOf(element, 'Remove the last class'));
    expect([rowsIn(element), element.initial, element.labels]).to.deep.equal(['0 4; 0.3 0', [7, 8], ['Young', 'Old']]);
  });

  it('moves an open last class along', async () => {
    const element = await leslie('fertility="0 4" survival="0.3 0.8"');
    await click(buttonOf(element, 'Add a class'));
    expect(element.survival).to.deep.equal([0.3, 0.8, 0.8]);
  });

  it('stops at one class, and grows again from there', async () => {
    const element = await leslie('fertility="2 4" survival="0.3"');
    buttonOf(element, 'Remove the last class').focus();
    await press('Enter', 'Enter');
    expect([rowsIn(element), element.shadowRoot.activeElement.getAttribute('aria-disabled')]).to.deep.equal([
      '2',
      'true',
    ]);
    await click(buttonOf(element, 'Add a class'));
    expect(rowsIn(element)).to.equal('2 0; 0.5 0');
  });

  it('says why the only class with anyone in it cannot go', async () => {
    const element = await leslie('initial="0 0 10"');
    await click(buttonOf(element, 'Remove the last class'));
    expect(rowsIn(element)).to.equal(USUAL);
    expect(reasonsOf(element).join()).to.include('nobody');
  });
});

describe('Pasting', () => {
  const pastes = [
    ['a row', [0, 0], '1\t2\t3\r\n', '1 2 3; 0.3 0 0; 0 0.5 0'],
    ['a block, with blanks for zeros', [1, 0], '0.9\t\n\t0.8\n', '0 1 5; 0.9 0 0; 0 0.8 0'],
    ['a column with decimal commas', [0, 0], '0,5\n0,25\n', '0.5 1 5; 0.25 0 0; 0 0.5 0'],
    ['a smaller square at the corner', [0, 0], '1\t2\n0.5\t0\n', '1 2; 0.5 0'],
    ['a square that does not fit', [2, 2], '1\t2\n0.5\t0', '1 2; 0.5 0'],
    ['CSV', [1, 1], '1,2\n0.5,0', '1 2; 0.5 0'],
    ['MATLAB', [1, 1], '[1 2; 0.5 0]', '1 2; 0.5 0'],
    ['NumPy', [0, 1], 'array([[1. , 2. ],\n       [0.5, 0. ]])', '1 2; 0.5 0'],
    ['R', [0, 0], 'matrix(c(1, 0.5, 2, 0), nrow = 2)', '1 2; 0.5 0'],
    ['LaTeX', [0, 0], '\\begin{pmatrix} 1 & 2 \\\\ 0.5 & 0 \\end{pmatrix}', '1 2; 0.5 0'],
  ];
  for (const [what, [row, column], text, rows] of pastes) {
    it(`takes ${what}`, async () => {
      const element = await leslie();
      await pasteInto(fieldAt(element, row, column), text);
      expect([rowsIn(element), reasonsOf(element)]).to.deep.equal([rows, []]);
      expect(
        fieldsOf(element)
          .map((fields) => fields.map(({ value }) => value).join(' '))
          .join('; '),
      ).to.equal(rows);
    });
  }

  it('takes the names that head a pasted matrix', async () => {
    const element = await leslie('preset="loggerhead"');
    await pasteInto(fieldAt(element, 0, 0), '\tSeed\tPlant\nSeed\t0\t8\nPlant\t0.5\t0\n');
    expect([rowsIn(element), element.labels]).to.deep.equal(['0 8; 0.5 0', ['Seed', 'Plant']]);
  });

  it('does not guess the births of a new stage matrix from the old one', async () => {
    const element = await leslie();
    await pasteInto(fieldAt(element, 0, 0), '0.2\t0.1\t5\n0.3\t0.4\t0.1\n0\t0.3\t0.6');
    expect(element.results.netReproductiveRate).to.equal(null);
  });

  it('warns of a matrix that looks transposed', async () => {
    const element = await leslie();
    await pasteInto(fieldAt(element, 0, 0), '0\t0.3\t0\n1\t0\t0.5\n5\t0\t0');
    expect(textOf(inside(element, '[part=warning]'))).to.include('transposed');
    takeWarnings();
  });

  for (const [what, text, reason] of [
    ['a row that is too long', '1\t2\t3', /do not fit/],
    ['a word among the cells', '1\tmany', /Row 1, column 3: “many”/],
    ['a matrix that is not square', '[1 2 3; 4 5 6]', /square/],
  ]) {
    it(`refuses ${what}, and changes nothing`, async () => {
      const element = await leslie();
      await pasteInto(fieldAt(element, 0, 1), text);
      expect(rowsIn(element)).to.equal(USUAL);
      expect(reasonsOf(element).join()).to.match(reason);
    });
  }
});

describe('A large matrix', () => {
  it('of 111 single years is two lists, in a box that fits a phone', async () => {
    const element = await leslie(SINGLE_YEARS, { width: 320 });
    expect(fieldsOf(element).map(({ length }) => length)).to.deep.equal(Array(111).fill(2));
    const box = inside(element, '.matrix .scroller');
    expect(box.offsetHeight).to.be.below(300);
    expect(box.scrollWidth).to.equal(box.clientWidth);
    await typeInto(fieldAt(element, 30, 1), '0.5');
    await typeInto(fieldAt(element, 110, 1), '0.25');
    expect([element.matrix[31][30], element.matrix[110][110]]).to.deep.equal([0.5, 0.25]);
  });

  it('of that kind takes a pasted column', async () => {
    const element = await leslie(SINGLE_YEARS);
    const column = listOf(111, (x) => x / 1000);
    await pasteInto(fieldAt(element, 0, 0), column.replaceAll(' ', '\n'));
    expect(element.fertility.join(' ')).to.equal(column);
  });

  it('of stages is edited a column at a time', async () => {
    const element = await leslie(MANY_STAGES, { width: 320 });
    expect(fieldsOf(element).flat()).to.have.length(20);
    inside(element, '.matrix select').focus();
    await press('ArrowDown');
    expect(
      fieldsOf(element)
        .slice(0, 3)
        .map(([{ value }]) => value),
    ).to.deep.equal(['0', '0.5', '0.4']);
    await typeInto(fieldAt(element, 3, 0), '0.05');
    expect(element.matrix[3].slice(0, 4)).to.deep.equal([0, 0.05, 0.4, 0.5]);
  });
});
