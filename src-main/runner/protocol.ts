import type { Issue } from '#core/base/errors.ts';
import type { PartialSums } from '#core/metrics/partial-sums.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { TaskName } from './tasks.ts';

export interface WorkerSettings {
  /** Whether an interface is waiting on the same cores, and should come first. */
  givesWay: boolean;
}

export type Order =
  /** Without a scenario, that of the worker's last chunk. */
  | { kind: 'chunk'; scenario?: Scenario; first: number; count: number }
  | { kind: 'task'; name: TaskName; input: unknown };

export interface ChunkOutput {
  sums: PartialSums;
  /** Without the set-up. */
  seconds: number;
}

export type Reply =
  | { kind: 'progress'; realizations: number }
  | { kind: 'output'; output: unknown }
  | { kind: 'error'; message: string; issues?: Issue[] };
