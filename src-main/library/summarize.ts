import { createHash } from 'node:crypto';
import type { RunSettings } from '#core/analysis/parameters.ts';
import { sortedJson } from '#core/base/json-value.ts';
import type { Result } from '#core/metrics/result.ts';
import { identityOf } from '#core/scenario/identity.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { trendOf } from '#core/analysis/steadiness.ts';
import type { CombinerSummary } from '../api/types.ts';

export const hashOf = (value: unknown) => createHash('sha256').update(sortedJson(value)).digest('hex');

/** Equal for scenarios that are the same run, in this release and in every other. */
export function scenarioHash(scenario: Scenario): string {
  return hashOf(identityOf(scenario));
}

const FINGERPRINT_DIGITS = 16;

/** Equal for layouts whose antennas differ only in name. Fields that release 1.0.0 lacked count where they are set. */
function layoutFingerprint(scenario: Scenario): string {
  const rows = identityOf(scenario).layout.antennas.map(
    ({ eastM, northM, upM, diameterM, gain, ...rest }) => {
      const later = Object.entries(rest).filter(([key]) => key !== 'name');
      return [eastM, northM, upM, diameterM, gain, ...(later.length > 0 ? [Object.fromEntries(later)] : [])];
    },
  );
  return hashOf(rows).slice(0, FINGERPRINT_DIGITS);
}

export function settingsOf(scenario: Scenario): RunSettings {
  const { antennas, from, name } = scenario.layout;
  const layout = { count: antennas.length, from, name, hash: layoutFingerprint(scenario) };
  const { record, ...atmosphere } = scenario.atmosphere;
  const parameters: RunSettings & { name?: string } = { ...scenario, layout, atmosphere };
  if (record) parameters.record = { name: record.name, digest: record.digest };
  delete parameters.name;
  // A budget may have a line for every antenna, which a list of runs has no use for.
  if (scenario.derived) parameters.derived = { ...scenario.derived, budget: undefined };
  return parameters;
}

export function combinerSummaries(result: Result): CombinerSummary[] {
  return result.combiners.map(({ label, combiningLossDb, steadyState }, k) => ({
    label,
    finalLossDb: combiningLossDb.mean.at(-1) ?? null,
    ...steadyState,
    trend: trendOf(result, k),
  }));
}
