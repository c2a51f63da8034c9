import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { Simulation } from '#core/engine/simulation.ts';
import { InputError, messageOf } from '#core/base/errors.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { sumsBuffers } from '#core/metrics/partial-sums.ts';
import { isWhole, withRecord, type WholeRecord } from '#core/scenario/record.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { ChunkOutput, Order, Reply, WorkerSettings } from './protocol.ts';
import { TASKS } from './tasks.ts';

const PROGRESS_EVERY_MS = 200;

// Only on Linux is a priority the calling thread's own; elsewhere it would slow the whole process.
if ((workerData as WorkerSettings).givesWay && process.platform === 'linux') {
  try {
    setPriority(Math.min(19, getPriority() + 5));
  } catch {
    // A confined process may not change it; the run is the same without.
  }
}

let workspace: Workspace | undefined;
let simulation: Simulation | undefined;
let lastRecord: WholeRecord | undefined;

/** A record comes without its values if they are those of the last. */
function withHeldRecord(scenario: Scenario): Scenario {
  const { record } = scenario.atmosphere;
  if (record && isWhole(record)) lastRecord = record;
  return record && record.digest === lastRecord?.digest
    ? withRecord(scenario, { ...record, data: lastRecord.data })
    : scenario;
}

function reply(message: Reply, transfer?: ArrayBuffer[]): void {
  parentPort?.postMessage(message, transfer);
}

/** Processor time where Node offers it, so that a spell of heavy load is not learnt as a slow machine. */
function secondsWorked(): number {
  const usage = process.threadCpuUsage?.();
  return usage ? (usage.user + usage.system) / 1e6 : performance.now() / 1000;
}

function runChunk({ scenario, first, count }: Extract<Order, { kind: 'chunk' }>): void {
  if (scenario) {
    simulation = undefined;
    workspace?.release();
    workspace = new Workspace();
    simulation = new Simulation(withHeldRecord(scenario), workspace);
  }
  if (!simulation) throw new Error('a chunk came before its scenario');
  const started = secondsWorked();
  let reported = performance.now();
  const sums = simulation.run(first, count, (realizations) => {
    const now = performance.now();
    if (now - reported < PROGRESS_EVERY_MS) return;
    reported = now;
    reply({ kind: 'progress', realizations });
  });
  const output: ChunkOutput = { sums, seconds: secondsWorked() - started };
  reply({ kind: 'output', output }, sumsBuffers(sums));
}

parentPort?.on('message', async (order: Order) => {
  try {
    if (order.kind === 'chunk') runChunk(order);
    else reply({ kind: 'output', output: await TASKS[order.name](order.input as never) });
  } catch (error) {
    reply({
      kind: 'error',
      message: messageOf(error),
      issues: error instanceof InputError ? error.issues : undefined,
    });
  }
});
