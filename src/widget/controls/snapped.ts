/** A multiple of the step, without the noise that multiplying leaves. */
export function snapped(value: number, step: number, round = Math.round): number {
  return Number((round(Number((value / step).toPrecision(12))) * step).toPrecision(12));
}
