function showNumber(value: number): string {
  const size = Math.abs(value);
  const long = size !== 0 && (size >= 1e6 || size < 1e-3);
  const short = value.toExponential().replace('e+', 'e');
  return long && short.length < String(value).length ? short : String(value);
}

/** A user's value as an error message quotes it. */
export function showValue(value: unknown): string {
  if (typeof value === 'number') return showNumber(value);
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object' && value !== null) return 'an object';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

/** The words that refuse an input, such as `must be a number, not "abc"`. */
export function expected(allowed: string, input: unknown): string {
  return input === undefined
    ? `is missing; it must be ${allowed}`
    : `must be ${allowed}, not ${showValue(input)}`;
}
