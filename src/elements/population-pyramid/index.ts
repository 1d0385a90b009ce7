import { player } from '../../widget/controls/player.js';
import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';
import { pathControl } from './path-control.js';

/**
 * A pyramid that moves: a projection by age and sex with its rates in the reader's hands, or a run of censuses.
 *
 * @example
 * <population-pyramid tfr="1950: 6.5; 2050: 2" life-expectancy="1950: 45; 2050: 78"></population-pyramid>
 */
export class PopulationPyramid extends figureClass(definition, {
  tables: tableTools,
  controls: {
    country: countryControl,
    against: countryControl,
    year: player,
    tfr: pathControl,
    lifeExpectancy: pathControl,
    migration: pathControl,
    meanAge: pathControl,
  },
}) {}

register('population-pyramid', PopulationPyramid);

declare global {
  interface HTMLElementTagNameMap {
    'population-pyramid': PopulationPyramid;
  }
}
