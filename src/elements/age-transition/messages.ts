export const ageTransition = {
  imitatorAges: 'Ages that imitate: from, to',
  imitatedAges: 'Ages that are imitated: from, to',
  initialShare: 'In small families at the start',
  tfrHigh: 'Children per woman, large families',
  tfrLow: 'Children per woman, small families',
  'regime.bistable': 'bistable',
  finalLowFertilityShare: 'In small families in the last year',
  'view.ages': 'Ages',
  'about.ages': 'People change kind while they are of the ages that imitate, and their children are born into it.',
  'about.shares': 'The path is simulated; the long run comes from formulas.',
  'about.growth': 'Solid lines are states that last. From a dashed one, the least push leads away.',
  sayBistable:
    'Bistable: the start decides. Two outcomes can last; from {start}, small families are at {end} after {years} {years|year|years}.',
  sayNeverComplete:
    'No amount of imitation completes the transition, since large families have too many children before they change.',
  sayNeverStarts:
    'No amount of imitation starts a transition, since those who change have no children and sway no one.',
  zoneBistable: 'Bistable',
  perYearOfAge: 'Share of the population, per year of age',
  imitators: 'Imitate',
  imitated: 'Are imitated',
  bothBands: 'Imitate and are imitated',
  stable: 'Stable',
  unstable: 'Unstable',
  state: 'State',
  source: 'Model: Inaba, Saito and Bacaër (2018).',
};
