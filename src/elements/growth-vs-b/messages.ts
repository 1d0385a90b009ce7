export const growthVsB = {
  marks: 'Observed growth rates',
  'view.composition': 'Composition',
  'view.regimes': 'Map of regimes',
  'about.growth':
    'The solid line is long-run growth *λ*. Each dotted line is the growth of one kind of family while it is rare: where it lies above *λ*₁ or *λ*₂, that kind spreads.',
  'about.composition': 'Each band is one part of the population in the long run.',
  'about.regimes': 'The less the two kinds of family differ, the less imitation a transition takes.',
  lambda: 'Growth *λ*',
  mark: '{label} {rate}',
  unreachable: '{label} {rate}: no *b* gives this',
};
