type Values = readonly number[] | Float64Array;

/** Added in order, first to last, so the last bits are the same everywhere. */
export function sumOf(values: Values): number {
  let sum = 0;
  for (const value of values) sum += value;
  return sum;
}

export function meanOf(values: Values): number {
  return sumOf(values) / values.length;
}
