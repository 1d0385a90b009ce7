import { type Complex, real } from './complex.js';
import { rootBetween } from './roots.js';

/** The two numbers with this sum and product. A real pair keeps its precision however unequal it is. */
export function quadraticRoots(sum: number, product: number): Complex[] {
  const half = sum / 2;
  const discriminant = half * half - product;
  const spread = Math.sqrt(Math.abs(discriminant));
  if (discriminant < 0) return [spread, -spread].map((im) => ({ re: half, im }));
  const larger = half < 0 ? half - spread : half + spread;
  return [real(larger), real(larger && product / larger)];
}

/** The roots of x³ + k₂x² + k₁x + k₀. */
export function cubicRoots(k2: number, k1: number, k0: number): Complex[] {
  const bound = 2 * Math.max(Math.abs(k2), Math.sqrt(Math.abs(k1)), Math.cbrt(Math.abs(k0)));
  const root = rootBetween((x) => ((x + k2) * x + k1) * x + k0, -bound, bound);
  const product = root ? -k0 / root : k1;
  // Dividing a root out is stable from the top for a small root, and from the bottom for a large one.
  const sum = root * root > Math.abs(product) ? (k1 - product) / root : -k2 - root;
  return [real(root), ...quadraticRoots(sum, product)];
}
