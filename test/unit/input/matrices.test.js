import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readMatrix } from '../../../dist/esm/input/matrices/matrix.js';
import { ENGLISH, FRENCH, SPANISH, assertClose, refuses } from '../tables/reading.js';

// prettier-ignore
const MATRIX = [[0, 1, 5], [0.3, 0, 0], [0, 0.5, 0]];
const STAGES = ['egg', 'larva', 'adult'];
const AGES = ['Age 1', 'Age 2', 'Age 3'];
const { raw } = String;

/** Each form's text, and the labels that it carries. */
const FORMS = {
  'one line': ['0 1 5; 0.3 0 0; 0 0.5 0'],
  'one line with commas': ['0,1,5; 0.3,0,0; 0,0.5,0;'],
  'one line with bars': ['0 1 5 | 30% 0 0 | 0 1/2 0'],
  'decimal commas': ['0 1 5\n0,3 0 0\n0 0,5 0'],
  'rows that end in semicolons': ['\n  0 1 5;\n  0.3 0 0; 0 0.5 0\n'],
  'rows indented with tabs': ['\n\t\t0 1 5\n\t\t0.3 0 0\n\t\t0 0.5 0\n\t'],
  'curled quotes': ['“0 1 5; 0.3 0 0; 0 0.5 0”'],
  'a title and a note with numbers': ['Table 3\n0 1 5\n0.3 0 0\n0 0.5 0\nSource: Leslie 1945'],
  'bars at the sides': ['| 0 1 5 |\n| 0.3 0 0 |\n| 0 0.5 0 |'],
  'dashes for zero': ['–  1  5\n0.3  –  –\n–  0.5  –'],
  'MATLAB code': ['>> A = [0, 1, 5; % births\n .3, 0, ...\n 0\n 0 .5 0];'],
  'MATLAB output': [
    'A =\n\n         0    1.0000    5.0000\n    0.3000         0         0\n         0    0.5000         0\n',
  ],
  'MATLAB output with a factor': [
    'A =\n\n   1.0e+02 *\n\n   0   0.0100   0.0500\n   0.0030   0   0\n   0   0.0050   0',
  ],
  'Octave output in blocks': [
    'A =\n\n Columns 1 and 2:\n\n   0   1.0000\n   0.3000   0\n   0   0.5000\n\n Column 3:\n\n   5.0000\n   0\n   0\n',
  ],
  'R by row': ['A <- matrix(c(0, 1, 5,  # births\n 0.3, 0, 0,\n 0, 0.5, 0), nrow = 3, byrow = TRUE)'],
  'R by column': ['matrix(c(0,.3,0,1,0,.5,5,0,0), 3, 3)'],
  'R with the options first': ['matrix(ncol=3, byrow=T, data=c(0,1,5,.3,0,0,0,.5,0))'],
  'R with dimnames': [
    'matrix(c(0,.3,0,1,0,.5,5,0,0), 3, byrow = FALSE, dimnames = list(c("egg","larva","adult"), NULL))',
    STAGES,
  ],
  'R’s dput': ['structure(c(0, 0.3, 0, 1, 0, 0.5, 5, 0, 0), dim = c(3L, 3L))'],
  'R’s rbind': ['rbind(egg = c(0, 1, 5), larva = c(.3, 0, 0), adult = c(0, .5, 0))', STAGES],
  'R’s cbind': ['cbind(c(0, .3, 0), c(1, 0, .5), c(5, 0, 0))'],
  'R output': ['> A\n     [,1] [,2] [,3]\n[1,]  0.0  1.0    5\n[2,]  0.3  0.0    0\n[3,]  0.0  0.5    0'],
  'R output with column names': [
    '     egg larva adult\n[1,] 0.0   1.0     5\n[2,] 0.3   0.0     0\n[3,] 0.0   0.5     0',
    STAGES,
  ],
  'R output with row names': [
    '      [,1] [,2] [,3]\negg    0.0  1.0    5\nlarva  0.3  0.0    0\nadult  0.0  0.5    0',
    STAGES,
  ],
  'R output with numbered names': [
    '      Age 1 Age 2 Age 3\nAge 1   0.0   1.0     5\nAge 2   0.3   0.0     0\nAge 3   0.0   0.5     0',
    AGES,
  ],
  'R output in blocks': [
    '     [,1] [,2]\n[1,]  0.0  1.0\n[2,]  0.3  0.0\n[3,]  0.0  0.5\n     [,3]\n[1,]    5\n[2,]    0\n[3,]    0',
  ],
  'R output in named blocks': [
    '      egg larva\negg   0.0   1.0\nlarva 0.3   0.0\nadult 0.0   0.5\n      adult\negg       5\nlarva     0\nadult     0',
    STAGES,
  ],
  'R’s write.csv': ['"","V1","V2","V3"\n"1",0,1,5\n"2",0.3,0,0\n"3",0,0.5,0', ['V1', 'V2', 'V3']],
  'R’s write.table': ['"egg" "larva" "adult"\n"egg" 0 1 5\n"larva" 0.3 0 0\n"adult" 0 0.5 0', STAGES],
  'NumPy code': ['import numpy as np\nA = np.array([[0, 1, 5],\n  [0.3, 0, 0],\n  [0, 1/2, 0],\n], dtype=np.float64)'],
  'NumPy’s matrix': ["np.matrix('0 1 5; .3 0 0; 0 .5 0')"],
  'NumPy’s repr': ['array([[0. , 1. , 5. ],\n       [0.3, 0. , 0. ],\n       [0. , 0.5, 0. ]])'],
  'NumPy’s print': ['[[0.  1.  5. ]\n [0.3 0.  0. ]\n [0.  0.5 0. ]]'],
  'NumPy’s savetxt': ['# 3 by 3\n0.0e+00 1.0e+00 5.0e+00\n3.0e-01 0.0e+00 0.0e+00\n0.0e+00 5.0e-01 0.0e+00\n'],
  'pandas output': ['     0    1    2\n0  0.0  1.0  5.0\n1  0.3  0.0  0.0\n2  0.0  0.5  0.0', ['0', '1', '2']],
  'pandas output with names': [
    'from         egg  larva  young adult\nto\negg          0.0    1.0          5.0\nlarva        0.3    0.0          0.0\nyoung adult  0.0    0.5          0.0',
    ['egg', 'larva', 'young adult'],
  ],
  'pandas CSV': [',0,1,2\n0,0.0,1.0,5.0\n1,0.3,0.0,0.0\n2,0.0,0.5,0.0', ['0', '1', '2']],
  'pandas CSV with no index': ['0,1,2\n0.0,1.0,5.0\n0.3,0.0,0.0\n0.0,0.5,0.0'],
  'Julia code': ['A = Float64[0 1 5; 3//10 0 0; 0 1//2 0]'],
  'Julia output': ['3×3 Matrix{Float64}:\n 0.0  1.0  5.0\n 0.3   ⋅    ⋅\n  ⋅   0.5   ⋅'],
  Mathematica: ['m = {{0, 1, 5}, {3.*^-1, 0, 0}, {0, 1/2, 0}} // MatrixForm'],
  'indented JSON': [JSON.stringify(MATRIX, null, 2)],
  'JSON records': [JSON.stringify(MATRIX.map(([egg, larva, adult]) => ({ egg, larva, adult }))), STAGES],
  'LaTeX in an equation': [
    raw`\[ A_{1} = \left(\begin{array}{@{}ccc@{}} 0 & 1 & 5 \\[2pt] 0{,}3 & & \\ 0 & \tfrac12 & 0 \\ \end{array}\right) \]`,
  ],
  'LaTeX with powers of ten': [raw`$\begin{bmatrix}0&1&5\\3 \times 10^{-1}&0&0\\0&50\%&0\end{bmatrix}$`],
  'a LaTeX table': [
    raw`\begin{tabular}{l|rrr}\toprule & egg & larva & adult \\ \midrule \textbf{egg} & 0 & 1 & 5 \\ larva & .3 & 0 & 0 \\ adult & 0 & .5 & 0 \\ \bottomrule\end{tabular}`,
    STAGES,
  ],
  Markdown: [
    '| | egg | larva | adult |\n|---|--:|--:|:-:|\n| **egg** | 0 | 1 | 5 |\n| **larva** | 0.3 | | |\n| **adult** | | 0.5 | |',
    STAGES,
  ],
  'a sheet with blanks': ['\t1\t5\r\n0.3\t\t\r\n\t0.5\t\r\n'],
  'a sheet with blanks, trimmed by an editor': ['\t1\t5\n0.3\n\t0.5'],
  'a CSV file with blanks': [',1,5\n0.3,,\n,0.5,'],
  'a sheet with margins': [';;;;\n;Beetles;;;\n;0;1;5;\n;0,3;0;0;\n;0;0,5;0;\n;;;;'],
  'a sheet with labels, margins and blanks': [',,egg,larva,adult,\n,egg,,1,5,\n,larva,0.3,,,\n,adult,,0.5,,', STAGES],
  'labels above': ['egg,larva,adult\n0,1,5\n0.3,0,0\n0,0.5,0', STAGES],
  'labels beside': ['Age 1 0 1 5\nAge 2 0.3 0 0\nAge 3 0 0.5 0', AGES],
  'numbered labels': ['To\\From,Age 1,Age 2,Age 3\nAge 1,0,1,5\nAge 2,0.3,0,0\nAge 3,0,0.5,0', AGES],
  'age groups': ['age\t0-4\t5-9\t10+\n0-4\t0\t1\t5\n5-9\t0.3\t0\t0\n10+\t0\t0.5\t0', ['0-4', '5-9', '10+']],
  'age groups between spaces': ['0-4 5-9 10+\n0-4 0 1 5\n5-9 0.3 0 0\n10+ 0 0.5 0', ['0-4', '5-9', '10+']],
  'ages as labels': ['age,0,5,10\n0,0,1,5\n5,0.3,0,0\n10,0,0.5,0', ['0', '5', '10']],
  'an open last age': [',0,1,2+\n0,0,1,5\n1,0.3,0,0\n2+,0,0.5,0', ['0', '1', '2+']],
  'rows in another order': [',egg,larva,adult\nadult,0,0.5,0\nEgg,0,1,5\nlarva,0.3,0,0', ['Egg', 'larva', 'adult']],
  'rows in another order, between spaces': ['egg larva adult\nadult 0 0.5 0\negg 0 1 5\nlarva 0.3 0 0', STAGES],
  'columns in another order': ['adult,larva,egg,stage\n5,1,0,egg\n0,0,0.3,larva\n0,0.5,0,adult', STAGES],
  'sums and remarks': [
    ',egg,larva,adult,Total,remark\negg,0,1,5,6,guess\nlarva,0.3,0,0,0.3,\nadult,0,0.5,0,0.5,\nTotal,0.3,1.5,5,6.8,',
    STAGES,
  ],
};

describe('a matrix', () => {
  for (const [name, [text, labels]] of Object.entries(FORMS)) {
    it(`is read from ${name}`, () => {
      for (const mark of [ENGLISH, SPANISH, FRENCH]) assertClose(readMatrix(text, mark), { matrix: MATRIX, labels });
    });
  }

  it('keeps a labelled row that is all blank', () => {
    assert.deepEqual(readMatrix('\ta\tb\na\t\t\nb\t0.5\t0.2', ENGLISH).matrix, [
      [0, 0],
      [0.5, 0.2],
    ]);
  });

  it('keeps a blank row of a bare square, and reads a sheet with one number to a row', () => {
    assert.deepEqual(readMatrix('\t\n0.5\t0.2', ENGLISH).matrix, [
      [0, 0],
      [0.5, 0.2],
    ]);
    assert.deepEqual(readMatrix('\t4\n0.5\t', ENGLISH).matrix, [
      [0, 4],
      [0.5, 0],
    ]);
  });

  it('takes 0 1 2 as numbers where the matrix is square with them', () => {
    for (const text of ['0,1,2\n1,0,0\n2,0,0', '0 1 2\n1 0 0\n2 0 0'])
      assert.deepEqual(readMatrix(text, ENGLISH).matrix, [
        [0, 1, 2],
        [1, 0, 0],
        [2, 0, 0],
      ]);
  });

  it('follows the language for "1,250" only where no other cell shows which mark is decimal', () => {
    const corner = (text, mark) => readMatrix(text, mark).matrix[0][1];
    assert.deepEqual(
      [ENGLISH, FRENCH].map((mark) => corner('0\t1,250\n1\t0', mark)),
      [1250, 1.25],
    );
    assert.deepEqual([corner('0\t1,250\n0,5\t0', ENGLISH), corner('0,1.250\n1,0', SPANISH)], [1.25, 1.25]);
  });

  it('is refused where code would go on to change it', () => {
    const texts = [
      "[0 1; 2 3]'",
      "A = [\n0 1\n2 3\n]'",
      'A = 0.5 * [\n0 1\n2 3\n]',
      'np.array([[0,1],[2,3]]).T',
      'np.array([[0,1],[2,3]]).transpose()',
      'np.transpose([[0,1],[2,3]])',
      'matrix(c(0,1,2,3), 2) / 2',
      'matrix(c(0,1,2,3), 2) |> t()',
      '[[0,1] [2,3]]',
      'Transpose[{{0,1},{2,3}}]',
      raw`\frac{1}{10}\begin{pmatrix}0&1\\2&3\end{pmatrix}`,
      raw`\begin{pmatrix}0&1\\2&3\end{pmatrix}^T`,
    ];
    for (const text of texts) assert.throws(() => readMatrix(text, ENGLISH), { code: 'notMatrix' }, text);
  });

  it('is never made square by taking numbers for labels', () => {
    const texts = [
      'F1 F2 F3\n0.3 0 0\n0 0.5 0',
      'egg 0 1 5 2\nlarva .3 0 0 0\nadult 0 .5 0 0',
      ',a,b,c\na,0,1,5\nb,0.3,0,0',
      '0 1 2\n0.3 0 0\n0 0.5 0\n0 0 0.2',
      'a,b,c\n0,1,5\n1,0,0',
      '0,1,\n0.3,0,\n0,0.5,',
      'matrix(c(1,2,3,4), nrow = 1)',
      ',0,5\n5,0,1\n10,0.5,0',
      'a,0,1\nb,0.3,0\nc,0,0.5',
      ',,\n,1,5\n,0.5,',
    ];
    for (const text of texts) assert.throws(() => readMatrix(text, ENGLISH), { code: 'notSquare' }, text);
  });

  it('names the row that is too short or too long', () => {
    for (const text of [
      '0 1 5; 0.3 0; 0 0.5 0',
      '0\t1\t5\n0.3\t0\n0\t0.5\t0',
      'a 0 1 5\nb .3 0 0 0\nc 0 .5 0',
      '[[0,1,5],[0.3,0],[0,0.5,0]]',
    ])
      refuses(() => readMatrix(text, ENGLISH), 'rowLength', { row: 2, expected: 3 });
    refuses(() => readMatrix('1\t5\n0.3\t\t\n\t0.5\t', ENGLISH), 'rowLength', { row: 1 });
  });

  it('names the cell that is missing, negative or not a number', () => {
    refuses(() => readMatrix('0 NA 5\n0.3 0 0\n0 0.5 0', ENGLISH), 'missingValue', { row: 1, column: 2, text: 'NA' });
    refuses(() => readMatrix(',a,b\na,0,1\nb,−1,0', ENGLISH), 'tooSmall', { row: 2, column: 1 });
    refuses(() => readMatrix('0 1; s 0', ENGLISH), 'notNumber', { row: 2, column: 1, text: 's' });
  });

  it('has at most 500 classes', () => {
    const square = (size) => `${'0,'.repeat(size - 1)}1\n`.repeat(size);
    assert.equal(readMatrix(square(500), ENGLISH).matrix.length, 500);
    refuses(() => readMatrix(square(501), ENGLISH), 'tooManyClasses', { count: 501 });
  });
});
