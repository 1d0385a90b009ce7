import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';
import { harvestControl } from './harvest-control.js';

/**
 * Growth and its limits: crowding, harvests that end in collapse, and cycles that end in chaos. It fits a table of counts.
 *
 * @example
 * <population-growth r="0.3" capacity="1000" quota="60" initial="1000"></population-growth>
 */
export class PopulationGrowth extends figureClass(definition, {
  tables: tableTools,
  controls: { country: countryControl, quota: harvestControl, effort: harvestControl },
}) {}

register('population-growth', PopulationGrowth);

declare global {
  interface HTMLElementTagNameMap {
    'population-growth': PopulationGrowth;
  }
}
