import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { definition } from './definition.js';

/**
 * Where imitation leads in the long run, for every strength of it (Bacaër, Inaba and Moussaoui 2020).
 *
 * @example
 * <growth-vs-b marks="Chad: 3.3%; Côte d'Ivoire: 2.4%"></growth-vs-b>
 */
export class GrowthVsB extends figureClass(definition) {}

register('growth-vs-b', GrowthVsB);

declare global {
  interface HTMLElementTagNameMap {
    'growth-vs-b': GrowthVsB;
  }
}
