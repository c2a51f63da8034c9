import type { Issue } from '../base/errors.ts';
import { formatBinarySize, formatNumber, roundTo } from '../units/format.ts';
import { estimateCost } from './cost.ts';
import { expected } from '../base/show-value.ts';
import { isWindowed, startOf, traitsOf } from '../scenario/combiner-kinds.ts';
import { LIMITS } from '../scenario/limits.ts';
import { reportCount } from '../scenario/report-grid.ts';
import type { Scenario } from '../scenario/schema.ts';
import { waveformConflicts } from './waveform.ts';
import { recordConflicts } from '../atmosphere/record/checks.ts';
import { isRecorded } from '../scenario/atmosphere-models.ts';

const SECONDS_PER_DAY = 86_400;

/** Why the block engine cannot serve a scenario, if it cannot. */
export function blockEngineObstacle({ combiners }: Pick<Scenario, 'combiners'>): Issue | undefined {
  for (const [k, spec] of combiners.entries()) {
    if (traitsOf(spec).needsEverySample) {
      const message = `${traitsOf(spec).label} changes its weights at every sample, and the block engine draws no single samples; use the sample engine, or another combiner`;
      return { path: `combiners[${k}].kind`, message };
    }
    if (isWindowed(spec) && spec.updateEvery === 1) {
      const message =
        'must be at least 2 for the block engine, which draws whole update intervals, not 1; raise it, or use the sample engine';
      return { path: `combiners[${k}].updateEvery`, message };
    }
  }
  return undefined;
}

/** Whether a run needs more memory or time than the limits allow. */
function findExcess(scenario: Scenario): Issue[] {
  const { workerBytes, secondsPerRealization } = estimateCost(scenario);
  const orBlock = scenario.engine === 'block' ? '' : ', or the block engine';
  if (workerBytes > LIMITS.workerBytes) {
    const message = `need about ${formatBinarySize(workerBytes)} in each worker, and the limit is ${formatBinarySize(LIMITS.workerBytes)}; use fewer antennas, combiners or report points, a shorter window${orBlock}`;
    return [{ path: 'combiners', message }];
  }
  const days = secondsPerRealization / SECONDS_PER_DAY;
  if (days <= LIMITS.daysPerRealization) return [];
  const message = `one realization would take about ${formatNumber(roundTo(days, 2))} days, and the limit is ${LIMITS.daysPerRealization}; use fewer samples, a longer update interval${orBlock}`;
  return [{ path: 'samples', message }];
}

/** What is wrong between fields that are each valid alone. */
export function findConflicts(scenario: Scenario): Issue[] {
  const issues = waveformConflicts(scenario);
  if (isRecorded(scenario.atmosphere)) issues.push(...recordConflicts(scenario));
  if (reportCount(scenario) > LIMITS.reportPoints) {
    const least = Math.ceil(scenario.samples / (LIMITS.reportPoints - 1));
    const allowed = `at least ${least}, to stay within ${LIMITS.reportPoints} report points`;
    issues.push({ path: 'reportEvery', message: expected(allowed, scenario.reportEvery) });
  }
  scenario.combiners.forEach((spec, k) => {
    const { startSample, initialBlock } = startOf(spec);
    if (initialBlock > startSample) {
      const allowed = `from 0 to startSample (${startSample})`;
      issues.push({ path: `combiners[${k}].initialBlock`, message: expected(allowed, initialBlock) });
    }
  });
  const obstacle = scenario.engine === 'block' && blockEngineObstacle(scenario);
  if (obstacle) issues.push(obstacle);
  return issues.length > 0 ? issues : findExcess(scenario);
}
