import { player } from '../../widget/controls/player.js';
import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';

/**
 * How many reach each age, how long they have left, and which ages make the gap between two sexes, years or places.
 *
 * @example
 * <life-table life-expectancy="35" age="20"></life-table>
 */
export class LifeTable extends figureClass(definition, {
  tables: tableTools,
  controls: { country: countryControl, year: player },
}) {}

register('life-table', LifeTable);

declare global {
  interface HTMLElementTagNameMap {
    'life-table': LifeTable;
  }
}
