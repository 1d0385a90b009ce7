/** What a figure needs, beyond its defaults, for every view to have something to show. */
export const FOR_EVERY_VIEW = {
  'life-table': { preset: 'chad', against: 'male' },
  'population-growth': { model: 'ricker', r: '2.3' },
};
