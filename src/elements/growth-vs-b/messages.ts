export const growthVsB = {
  marks: 'Observed growth rates',
  'view.composition': 'Composition',
  'view.regimes': 'Map of regimes',
  'about.growth':
    'The solid line is long-run growth *λ*. Rare small families spread where their line *μ*₂ is above *λ*₁, and rare large ones where their line *μ*₁ is above *λ*₂.',
  'about.composition': 'Each band is one part of the population in the long run.',
  'about.regimes': 'The less the two kinds of family differ, the less imitation a transition takes.',
  lambda: 'Growth *λ*',
  mark: '{label} {rate}',
  unreachable: '{label} {rate}: no *b* gives this',
  sayShare: 'With *b* at {b} a year, {share} of people end up in small families.',
  sayShares: 'With *b* at {b} a year, {share} of people end up in small families, and {young} of everyone are young.',
  sayThresholds: 'With *a*₂ at {a2} a year, a transition starts once *b* passes {b1}, and is complete from {b2}.',
  'sayHere.none': 'At {b} there is none.',
  'sayHere.partial': 'At {b} it is partial.',
  'sayHere.complete': 'At {b} it is complete.',
};
