/** Refuses arguments for which a model has no meaning. The text is for programmers: elements check inputs first. */
export function requireThat(condition: boolean, requirement: string): void {
  if (!condition) throw new RangeError(`The model needs ${requirement}.`);
}

export const isNonNegative = (value: number): boolean => value >= 0 && value < Infinity;
