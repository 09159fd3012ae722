/** `count` whole numbers in a row, from `first`. */
export function sequence(count: number, first = 0): number[] {
  const values: number[] = [];
  for (let i = 0; i < count; i++) values.push(first + i);
  return values;
}
