import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { definition } from './definition.js';

/**
 * Small families spread by imitation, over time (Bacaër, Inaba and Moussaoui 2020).
 *
 * @example
 * <demo-transition b="3.5%" view="population"></demo-transition>
 */
export class DemoTransition extends figureClass(definition) {}

register('demo-transition', DemoTransition);

declare global {
  interface HTMLElementTagNameMap {
    'demo-transition': DemoTransition;
  }
}
