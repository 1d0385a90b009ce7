const NEEDS = {
  'life-table': { preset: 'chad', against: 'male' },
  'population-growth': { model: 'ricker', r: '2.3' },
};

/** What a figure needs, beyond its defaults, for a view to have something to show. */
export const neededFor = (tag, view) => (view === 'causes' ? { preset: 'causes' } : NEEDS[tag]);
