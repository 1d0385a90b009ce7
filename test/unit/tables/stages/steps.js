/** Does work that comes in steps. Gives its value, and how many times it paused. */
export function run(steps) {
  for (let pauses = 0; ; pauses++) {
    const { done, value } = steps.next();
    if (done) return { value, pauses };
  }
}
