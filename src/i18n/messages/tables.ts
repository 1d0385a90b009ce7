/** Faults and words that only the elements with tables, matrices or ages need. */
export const tables = {
  tooLarge: 'the data are over the limit of {most} MB. Keep only the rows that you need.',
  brokenJson: 'this JSON is cut short, or has a stray comma or bracket. Download or copy it again.',
  notTable: 'no table was found. It needs ages, with numbers beside or under them.',
  notMatrix: '“{text}” is not a matrix. Write its rows as in “0 1 5; 0.3 0 0; 0 0.5 0”.',
  notSquare: 'a matrix must be square, but this one is {rows} × {columns}.',
  rowLength: 'this row should have {expected} values, not {count}. Look for a missing or stray separator.',
  repeatedYear: 'the year {text} comes twice. Remove one.',
  conflict: 'it cannot be used together with {other}. Keep one of them.',
  birthsExceed: '{text} is more than the matrix has in that cell ({value}). Give only the part that is births.',
  wrongSize: 'it has {count} classes, but the matrix has {expected}.',
  notCount: '“{text}” is a rate. Give a number of people.',
  birthsUnknown: 'births cannot be told from survival in this matrix. Give them with reproduction="…".',
  pasteTooBig: 'The pasted cells do not fit here. To replace the whole matrix, paste a square one.',
  mustOutgrow: 'with {text} children, large families must grow faster than those of {other}, with {value}.',
  noStableStart: 'with no births at the start there is no stable population. Give a rate above 0, or a population.',
  overflow: 'by {text} the population is too large to count. Choose an earlier year.',
  loading: 'Loading the data…',
  'tool.open': 'Open a data file',
  ownFile: 'Data: {text}.',
  age: 'Age',
  play: 'Play',
  pause: 'Pause',
  tableOutside:
    'This is a built-in example. The table after the figure is outside its tags, and so was not read. Move it inside, or name a preset.',
  equationsOutside:
    'This is a built-in example. The equations after the figure are outside its tags, and so were not read. Move them inside, or name a preset.',
  notEquations:
    'This is a built-in example. The text inside the figure has no equation. Write each as in “dN/dt = rN”.',
};
