import { createHash } from 'node:crypto';
import type { RunSettings } from '#core/analysis/parameters.ts';
import type { Result } from '#core/metrics/result.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { CombinerSummary } from '../api/types.ts';

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

export const hashOf = (value: unknown) =>
  createHash('sha256').update(JSON.stringify(value, sortKeys)).digest('hex');

/** Equal for scenarios that differ only in name, or in which counts were given as times. */
export function scenarioHash(scenario: Scenario): string {
  return hashOf({ ...scenario, name: undefined, timesS: undefined });
}

export function settingsOf(scenario: Scenario): RunSettings {
  const { antennas, from, name } = scenario.layout;
  const geometry = antennas.map(({ eastM, northM, upM, diameterM, gain }) => [
    eastM,
    northM,
    upM,
    diameterM,
    gain,
  ]);
  const layout = { count: antennas.length, from, name, hash: hashOf(geometry).slice(0, 16) };
  const parameters: RunSettings & { name?: string } = { ...scenario, layout };
  delete parameters.name;
  return parameters;
}

export function combinerSummaries({ combiners }: Result): CombinerSummary[] {
  return combiners.map(({ label, combiningLossDb, steadyState }) => ({
    label,
    finalLossDb: combiningLossDb.mean.at(-1) ?? null,
    ...steadyState,
  }));
}
