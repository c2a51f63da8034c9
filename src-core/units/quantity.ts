const PREFIXES: Record<string, [size: number, unit: string][]> = {
  Hz: [
    [1e9, 'GHz'],
    [1e6, 'MHz'],
    [1e3, 'kHz'],
  ],
  s: [
    [1, 's'],
    [1e-3, 'ms'],
    [1e-6, 'µs'],
    [1e-9, 'ns'],
  ],
};

const GROUPED = new Intl.NumberFormat('en-US', { maximumFractionDigits: 20 });

/** A number without the dust of floating point, grouped in thousands, with a true minus sign. */
export function formatDigits(value: number, digits = 12): string {
  const rounded = Number.isInteger(value) ? value + 0 : Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-3 && size < (Number.isInteger(value) ? 1e16 : 1e6));
  const text = plain
    ? GROUPED.format(rounded)
    : Number(value.toPrecision(digits)).toExponential().replace('e+', 'e');
  return text.replaceAll('-', '−');
}

/** Such as "25 GHz", "240 ms" or "30°". */
export function formatQuantity(value: number, unit?: string, digits?: number): string {
  const [size, scaled] = PREFIXES[unit ?? '']?.find(([least]) => Math.abs(value) >= least) ?? [1, unit];
  const number = formatDigits(value / size, digits);
  return !scaled ? number : scaled === '°' ? `${number}°` : `${number} ${scaled}`;
}

/** Decibels to the first digit of their standard error, or its second if the first is below 3: "−0.2140 ± 0.0012 dB". */
export function formatUncertain(valueDb: number | null, stderrDb: number | null): string {
  if (valueDb === null) return '–';
  const place = stderrDb ? -Math.floor(Math.log10(stderrDb / 2.95)) : 2;
  const decimals = Math.min(Math.max(place, 1), 5);
  const value = Number(valueDb.toFixed(decimals)).toFixed(decimals).replace('-', '−');
  return stderrDb ? `${value} ± ${Math.max(stderrDb, 10 ** -decimals).toFixed(decimals)} dB` : `${value} dB`;
}
