import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';

/**
 * Many futures of a population in good and bad years, and the share of them that fall too low.
 *
 * @example
 * <extinction-risk mean="-0.03" variance="0.1" initial="100" threshold="10"></extinction-risk>
 */
export class ExtinctionRisk extends figureClass(definition, {
  tables: tableTools,
  controls: { country: countryControl },
}) {}

register('extinction-risk', ExtinctionRisk);

declare global {
  interface HTMLElementTagNameMap {
    'extinction-risk': ExtinctionRisk;
  }
}
