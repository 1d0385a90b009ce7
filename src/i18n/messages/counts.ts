/** Faults and words of the elements that take counts by year. */
export const counts = {
  noCounts: 'no years with counts were found. Give two columns, headed “year” and “count”.',
  tooFewCounts: 'there are too few counts ({count}). At least {least} are needed.',
  tooManyCounts: '{count} counts are too many. The limit is {most}.',
  zeroCount:
    'the count for {year} is zero, so it gives no rate of growth. If nobody counted that year, leave it blank.',
  noFit: 'the fit does not converge: these counts do not settle {name}. Give a value yourself, or try another model.',
  whichCounts: '“{text}” or “{other}” could be the counts. Choose one: columns="{columns}".',
  ratesNotCounts:
    '“{text}” does not seem to be counts. Give the number counted each year. If these are counts, say so: columns="{columns}".',
  noLabels: 'the table has no column of labels in which to find “{text}”.',
  year: 'Year',
  yearNumber: '{year}',
  years: 'Time span',
  initial: 'At the start',
  size: 'Population',
  counted: 'Counted',
  notInYears: 'The table’s time is “{text}”: read that unit wherever the figure says years.',
  notInOnes: 'The table counts “{text}”: read that unit wherever the figure gives a size.',
  'unCounts.estimate': '{country}: the UN’s estimates of its population, {from}–{to}.',
  'unCounts.projection': '{country}: the UN’s estimates of its population, and then its projection, {from}–{to}.',
  farBeyond: 'The counts cover {span}, so what follows in the next {reach} is a guess.',
};
