/** The faults that a slider can lead an author's equations to. */
export const limitFaults = {
  largeModel: 'the solution needs more than {most} steps. Shorten the time span.',
  'tooMany.switches': 'the rates switch or turn more than {most} times. Shorten the time span.',
  'tooMany.events': 'the runs need more than {most} events. Use fewer runs, or fewer individuals.',
  needsFlows: 'chance needs every change to be a flow, as in “-> N: b×N”.',
  noRate: 'in one of the runs, a rate has no value. Look for a division by 0.',
  valueTwice: '“{text}” is given twice.',
};
