import { InputError } from '../base/errors.ts';
import { estimateCost } from '../planning/cost.ts';
import { expected } from '../base/show-value.ts';
import { parseWith } from '../fields/parse-with.ts';
import type { Scenario } from '../scenario/schema.ts';
import { DEFAULT_ARRAY_SIZE, MAX_TASKS, slurmOptionsSchema, type SlurmOptions } from './slurm-options.ts';
import { sumOf } from '../numerics/sums.ts';

const SHARD_CORE_SECONDS = 900;
/** A cluster's cores may be slower than the estimate's, and a job that overruns is killed. */
const TIME_MARGIN = 4;
const START_UP_SECONDS = 600;
const MERGE_SECONDS_PER_TASK = 4;
const MEMORY_MARGIN = 1.5;
const RUNTIME_MIB = 512;

export interface SlurmPlan extends Pick<SlurmOptions, 'cpus' | 'partition' | 'account' | 'arraySize'> {
  points: { scenario: Scenario; shards: number }[];
  /** Whether the user gave the number of shards. If not, it follows from the estimate. */
  areShardsChosen: boolean;
  tasks: number;
  /** How many job arrays hold them. */
  arrays: number;
  time: string;
  memory: string;
  /** An estimate, for the reference machine. */
  longestTaskSeconds: number;
}

function slurmTime(seconds: number): string {
  const minutes = Math.ceil(seconds / 60);
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:00`;
}

/** Divides scenarios into tasks, and sizes what the options leave open. Throws an InputError. */
export function planSlurm(scenarios: Scenario[], input: unknown): SlurmPlan {
  const { shards: chosenShards, time, memory, ...options } = parseWith(slurmOptionsSchema, input);
  const costs = scenarios.map(estimateCost);
  const seconds = scenarios.map(({ realizations }, k) => realizations * costs[k].secondsPerRealization);
  const coreSeconds = sumOf(seconds);

  const shardSeconds = Math.max(SHARD_CORE_SECONDS, coreSeconds / (MAX_TASKS - scenarios.length));
  const points = scenarios.map((scenario, k) => ({
    scenario,
    shards: Math.min(
      scenario.realizations,
      chosenShards ?? Math.max(1, Math.ceil(seconds[k] / shardSeconds)),
    ),
  }));
  const tasks = points.reduce((sum, { shards }) => sum + shards, 0);
  if (tasks > MAX_TASKS) {
    const most = Math.floor(MAX_TASKS / scenarios.length);
    const allowed = `at most ${most}, to keep ${scenarios.length} scenarios within ${MAX_TASKS} tasks`;
    throw new InputError([{ path: 'shards', message: expected(allowed, chosenShards) }]);
  }

  const taskSeconds = points.map(({ scenario, shards }, k) => {
    const perCore = Math.ceil(scenario.realizations / shards / options.cpus);
    return costs[k].setupSeconds + perCore * costs[k].secondsPerRealization;
  });
  const longestTaskSeconds = Math.max(...taskSeconds);
  const bytes = Math.max(...costs.map((cost) => options.cpus * cost.workerBytes + cost.mainBytes));
  const jobSeconds = Math.max(TIME_MARGIN * longestTaskSeconds, MERGE_SECONDS_PER_TASK * tasks);
  return {
    ...options,
    points,
    areShardsChosen: chosenShards !== undefined,
    tasks,
    arrays: Math.ceil(tasks / (options.arraySize ?? DEFAULT_ARRAY_SIZE)),
    time: time ?? slurmTime(jobSeconds + START_UP_SECONDS),
    memory: memory ?? `${Math.ceil((MEMORY_MARGIN * bytes) / 2 ** 20) + RUNTIME_MIB}M`,
    longestTaskSeconds,
  };
}
