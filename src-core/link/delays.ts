import type { Scenario } from '../scenario/schema.ts';
import { pathLeads, SPEED_OF_LIGHT_MPS, type Direction } from '../array/steering.ts';

/** How many symbols later than at the first antenna a wave reaches each one (Tkacenko, Eq. 6). */
export function geometricDelays({ layout, signal }: Scenario, from: Direction): number[] {
  const leads = pathLeads(layout.antennas, from);
  return leads.map((lead) => ((leads[0] - lead) * signal.sampleRateHz) / SPEED_OF_LIGHT_MPS);
}

/** The delays that reach the matched filters, in symbols. The symbol clock follows the first antenna. */
export function residualDelays(scenario: Scenario): number[] {
  const delays = geometricDelays(scenario, scenario.source);
  return scenario.waveform?.compensateDelays === false ? delays : delays.fill(0);
}

/** From the earliest to the latest. */
export function spreadOf(delays: number[]): number {
  return Math.max(...delays) - Math.min(...delays);
}
