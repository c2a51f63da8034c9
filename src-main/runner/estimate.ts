import { totalmem } from 'node:os';
import { InputError } from '#core/base/errors.ts';
import { formatBytes } from '#core/units/format.ts';
import { estimateCost } from '#core/planning/cost.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { RunEstimate } from '../api/types.ts';

/** What the process takes before it holds any run. */
const PROCESS_BYTES = 70e6;
const START_SECONDS = 0.1;
/** Merging the sums, drawing curves from them and storing both; it matters with many report points. */
const SECONDS_PER_MAIN_BYTE = 3e-9;

/** Most of the machine's memory, or of a container's or a batch job's share of it. */
export function memoryBudget(): number {
  return 0.8 * Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

/** How many of the workers can hold a run at once. One that ran out of memory could end the whole process. */
export function workersThatFit(scenario: Scenario, workers: number, memoryBytes: number): number {
  const { workerBytes, mainBytes } = estimateCost(scenario);
  const fit = Math.floor((memoryBytes - mainBytes - PROCESS_BYTES) / workerBytes);
  if (fit >= 1) return Math.min(fit, workers);
  throw new InputError(
    `this run needs ${formatBytes(mainBytes + workerBytes + PROCESS_BYTES)} of memory, and this machine can ` +
      `spare ${formatBytes(memoryBytes)}; use fewer antennas or combiners, a shorter window, or a larger reportEvery`,
  );
}

/** Time and memory on this machine, which takes `slowness` times as long as the reference machine. */
export function estimateRun(
  scenario: Scenario,
  poolSize: number,
  slowness = 1,
  memoryBytes = memoryBudget(),
): Omit<RunEstimate, 'warnings' | 'warningDetails'> {
  const { secondsPerRealization, setupSeconds, workerBytes, mainBytes } = estimateCost(scenario);
  const workers = Math.min(workersThatFit(scenario, poolSize, memoryBytes), scenario.realizations);
  const rounds = Math.ceil(scenario.realizations / workers);
  return {
    seconds:
      START_SECONDS +
      slowness * (setupSeconds + rounds * secondsPerRealization + mainBytes * SECONDS_PER_MAIN_BYTE),
    bytes: mainBytes + PROCESS_BYTES + workers * workerBytes,
    workers,
  };
}
