import { onDemand } from '../../runtime/on-demand.js';
import { figureClass } from '../../widget/figure-class.js';
import { register } from '../../widget/register.js';
import { DeferredTables } from '../../widget/tables/deferred.js';
import { definition } from './definition.js';
import { equationsEditor } from './editor.js';

const editor = onDemand(equationsEditor);

/**
 * The author's own equations, with sliders, a phase plane, equilibria, the long run against any parameter, chance, and a fit to counts.
 *
 * @example
 * <population-model equations="dN/dt = r*N*(1 - N/K); N(0) = 10; r = 0.5; K = 400"></population-model>
 */
export class PopulationModel extends figureClass(definition, {
  deferredTables: DeferredTables,
  controls: { equations: { render: (setting) => editor()(setting) } },
}) {}

register('population-model', PopulationModel);

declare global {
  interface HTMLElementTagNameMap {
    'population-model': PopulationModel;
  }
}
