import { allParameters } from '../figure/common-parameters.js';
import type { AnyDefinition } from '../figure/definition.js';
import { attributeFor } from '../figure/parameter.js';
import { suggestion } from './console.js';

/** Attributes that an author may well try on the wrong element. Any others may be the host's own. */
const OF_OTHER_ELEMENTS =
  /^(src|where|tfr|beta|fertility|mortality|migration|life-expectancy|years|steps|end-year|marks)$/;

/** Warnings of the attributes that are no parameter's, and look as if they were meant to be. */
export function strangersAmong(
  attributes: readonly string[],
  definition: AnyDefinition,
  isOfHtml: (name: string) => boolean,
): string[] {
  const known = Object.keys(allParameters(definition)).map(attributeFor);
  return attributes.flatMap((name) => {
    const isStandard = isOfHtml(name) || /^(data-|aria-|on|_|class$|tabindex$|x-|v-)/.test(name);
    const guess = isStandard ? '' : suggestion(name, known);
    return guess || OF_OTHER_ELEMENTS.test(name) ? `there is no attribute "${name}".${guess}` : [];
  });
}
