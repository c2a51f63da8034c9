import type { Antenna } from '../scenario/layout.ts';

/** Each antenna's voltage gain ρ: its gain, else its diameter, else 1, scaled to a mean square of 1. */
export function gainsOf(antennas: Antenna[]): number[] {
  const raw = antennas.map(({ gain, diameterM }) => gain ?? diameterM ?? 1);
  const rms = Math.sqrt(raw.reduce((sum, gain) => sum + gain * gain, 0) / raw.length);
  return raw.map((gain) => gain / rms);
}
