import { player } from '../../widget/controls/player.js';
import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';

/**
 * Small families spread by imitation through a population of all ages (Inaba, Saito and Bacaër 2018).
 *
 * @example
 * <age-transition b="15%" tfr-high="6" tfr-low="1.8" imitator-ages="15 35"></age-transition>
 */
export class AgeTransition extends figureClass(definition, {
  tables: tableTools,
  controls: { country: countryControl, year: player },
}) {}

register('age-transition', AgeTransition);

declare global {
  interface HTMLElementTagNameMap {
    'age-transition': AgeTransition;
  }
}
