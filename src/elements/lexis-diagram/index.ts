import { spanControl } from '../../widget/controls/span.js';
import { countryControl } from '../../widget/countries/control.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { tableTools } from '../../widget/tables/table-tools.js';
import { definition } from './definition.js';

/**
 * Births or deaths by year and age: why a year's total differs from a cohort's, and how later births make fewer in a year.
 *
 * @example
 * <lexis-diagram children="2" postponement="0.25" view="totals"></lexis-diagram>
 */
export class LexisDiagram extends figureClass(definition, {
  tables: tableTools,
  controls: { country: countryControl, postponedYears: spanControl(1) },
}) {}

register('lexis-diagram', LexisDiagram);

declare global {
  interface HTMLElementTagNameMap {
    'lexis-diagram': LexisDiagram;
  }
}
