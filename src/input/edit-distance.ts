/** How many letters must be added, dropped or changed to make one text the other. */
export function editDistance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (const letter of a) {
    const next = [row[0] + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(letter !== b[j])));
    row = next;
  }
  return row[b.length];
}

/** " Did you mean …?", if one of the choices is close. */
export function suggestion(text: string, choices: readonly string[]): string {
  const distances = choices.map((choice) => editDistance(text.slice(0, 40).toLowerCase(), choice.toLowerCase()));
  const least = Math.min(...distances);
  return least <= Math.ceil(text.length / 3) ? ` Did you mean "${choices[distances.indexOf(least)]}"?` : '';
}
