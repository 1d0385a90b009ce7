/** Faults that any element can find. Each message follows the name of its attribute or cell. */
export const problems = {
  notNumber: '“{text}” is not a number. Write one such as 0.035, 3.5% or 7/200.',
  missingValue: 'a value is missing (“{text}”). Put a number there.',
  tooSmall: '“{text}” is too small. The least allowed is {least}.',
  notAbove: '“{text}” must be above {least}.',
  tooBig: '“{text}” is too large. The most allowed is {most}.',
  notWhole: '“{text}” must be a whole number.',
  notChoice: '“{text}” is not known here. Choose from: {choices}.',
  notPair: '“{text}” needs a name, a colon and a value, as in “{example}”.',
  listLength: '“{text}” should have {expected} numbers, not {count}.',
  spacedThousands: 'spaces in “{text}” divide both numbers and thousands. Put semicolons between the numbers.',
  tooManyClasses: '{count} classes are too many. The limit is {most}.',
  nobody: 'there is nobody to start with. Make at least one count above 0.',
  mustExceed: '“{text}” must be greater than {other}, which is {value}.',
  newerLink: 'this link has format “{text}”, which needs a newer version of the figure.',
  unsolvable: 'The model cannot be solved with these values ({text}). Try less extreme ones.',
  notLoaded: 'A part of this figure could not be loaded ({text}). Check the connection, and reload the page.',
};
