export {
  type Analysis,
  type Stable,
  analyse,
  dampingRatio,
  distance,
  elasticity,
  sensitivity,
  spectrum,
  stableEquivalent,
} from './analysis.js';
export { type BirthFlow, birthFlow } from './birth-flow.js';
export { generationTime, momentum, netReproductiveRate } from './generations.js';
export { type LifeCycle, birthPulse, leslie, leslieBirths } from './leslie.js';
export { type Frame, project } from './projection.js';
