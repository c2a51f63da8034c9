import { fromDb } from '../numerics/math.ts';
import { dishKinds } from '../scenario/derived.ts';
import type { Scenario } from '../scenario/schema.ts';

function relativeGains({ layout: { antennas }, derived }: Pick<Scenario, 'layout' | 'derived'>): number[] {
  const dishes = derived?.budget?.dishes;
  if (!dishes) return antennas.map(({ gain, diameterM }) => gain ?? diameterM ?? 1);
  const ofKinds = dishes.map(({ cn0DbHz }) => Math.sqrt(fromDb(cn0DbHz - dishes[0].cn0DbHz)));
  return dishKinds(antennas).kindOf.map((kind) => ofKinds[kind]);
}

/**
 * Each antenna's voltage gain ρ, scaled to a mean square of 1. With a budget, ρ² follows the antenna's C/N₀.
 * Without one, ρ is its gain, else its diameter, else 1.
 */
export function gainsOf(scenario: Pick<Scenario, 'layout' | 'derived'>): number[] {
  const raw = relativeGains(scenario);
  const rms = Math.sqrt(raw.reduce((sum, gain) => sum + gain * gain, 0) / raw.length);
  return raw.map((gain) => gain / rms);
}
