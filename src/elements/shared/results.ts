import type { Result } from '../../figure/definition.js';

/** Makes results that are worked out from a solution, at the moment shown. */
export function resultsOf<S>(): <T>(of: (solution: S, time: number) => T, unit?: Result['unit']) => Result<S, T> {
  return (of, unit) => ({ of, unit });
}

/** Makes results that are simply fields of one part of a solution. */
export function fieldsOf<S, Part>(
  part: (solution: S) => Part,
): <Name extends keyof Part>(name: Name, unit?: Result['unit']) => Result<S, Part[Name]> {
  return (name, unit) => ({ of: (solution) => part(solution)[name], unit });
}
