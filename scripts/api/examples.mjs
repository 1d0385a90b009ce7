/** The markup that opens each element's page of the reference. */
export const EXAMPLES = {
  'age-transition': '<age-transition b="15%" tfr-high="6" tfr-low="1.8" imitator-ages="15 35"></age-transition>',
  'critical-fertility': '<critical-fertility beta="2.4" life-expectancy="55" mean-age="29"></critical-fertility>',
  'demo-transition': '<demo-transition b="3.5%" view="population"></demo-transition>',
  'growth-vs-b': `<growth-vs-b marks="Chad: 3.3%; Côte d'Ivoire: 2.4%"></growth-vs-b>`,
  'leslie-matrix': '<leslie-matrix fertility="0 1 5" survival="0.3 0.5"></leslie-matrix>',
  'population-pyramid':
    '<population-pyramid tfr="1950: 6.5; 2050: 2" life-expectancy="1950: 45; 2050: 78"></population-pyramid>',
  'model-value': `<demo-transition id="fig1"></demo-transition>
<p>
  With imitation at <model-value for="fig1" name="b" editable>3.5%</model-value>, the population grows
  <model-value for="fig1" name="growthRate">1.57%</model-value> a year.
</p>`,
};
