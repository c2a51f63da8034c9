import { availableParallelism } from 'node:os';
import { recordBytes } from '#core/atmosphere/record/recorded.ts';
import { estimateCost } from '#core/planning/cost.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { WORKER_URL } from '../paths.ts';
import { memoryBudget, workersThatFit } from './estimate.ts';
import { Job, type JobSpec } from './job.ts';
import type { WorkerSettings } from './protocol.ts';
import type { TaskInput, TaskName, TaskOutput } from './tasks.ts';
import { Thread } from './thread.ts';
import { mostWorkers } from './worker-limit.ts';

/** WebAssembly memory never shrinks, so a worker that held more than this is replaced after its run. */
const KEPT_BYTES = 128 * 2 ** 20;

export interface RunnerOptions extends Partial<WorkerSettings> {
  /** By default, one for each core. Fewer are used where the process has no addresses for so many. */
  workers?: number;
  workerUrl?: URL;
  memoryBytes?: number;
}

/** A queue of jobs over a pool of workers. It needs no library. */
export class Runner {
  readonly workers: number;
  readonly memoryBytes: number;
  readonly #pool: Thread[];
  readonly #busy = new Map<Thread, symbol>();
  /** Apart from the pool, so that a task never waits for a long realization. */
  readonly #taskThread: Thread;
  #lastTask: Promise<unknown> = Promise.resolve();
  #jobs: Job[] = [];

  constructor({
    workers = availableParallelism(),
    workerUrl = WORKER_URL,
    memoryBytes,
    givesWay = false,
  }: RunnerOptions = {}) {
    this.workers = Math.min(workers, mostWorkers());
    this.memoryBytes = memoryBytes ?? memoryBudget();
    this.#pool = Array.from({ length: this.workers }, () => new Thread(workerUrl, { givesWay }));
    this.#taskThread = new Thread(workerUrl, { givesWay: false });
  }

  /** Starts a few workers ahead of a run that is likely to come. */
  warmUp(): void {
    for (const thread of this.#pool.slice(0, 4)) thread.start();
  }

  /** Throws an InputError if the machine's memory cannot hold the run on even one. */
  workersFor(scenario: Scenario): number {
    return workersThatFit(scenario, this.workers, this.memoryBytes);
  }

  /** Jobs start in order; a worker that one has no more work for goes on to the next. */
  submit(spec: JobSpec): Job {
    const job = new Job(spec, this.workersFor(spec.scenario));
    const retire = () => {
      this.#jobs = this.#jobs.filter((other) => other !== job);
      // A record is not in WebAssembly memory, and the next run is likely to need it.
      const isLarge = estimateCost(job.scenario).workerBytes - recordBytes(job.scenario) > KEPT_BYTES;
      for (const thread of this.#pool)
        if (isLarge && thread.holds === job.scenario && !this.#busy.has(thread)) void thread.stop();
      this.#dispatch();
    };
    job.finished.then(retire, retire);
    this.#jobs.push(job);
    this.#dispatch();
    return job;
  }

  /** Runs one of `TASKS` off the main thread. Tasks take turns. */
  task<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    signal?: AbortSignal,
  ): Promise<TaskOutput<Name>> {
    const abort = () => this.#taskThread.stop(signal?.reason);
    const output = this.#lastTask
      .then(() => {
        signal?.throwIfAborted();
        signal?.addEventListener('abort', abort);
        return this.#taskThread.call({ kind: 'task', name, input });
      })
      .finally(() => signal?.removeEventListener('abort', abort));
    this.#lastTask = output.catch(() => undefined);
    return output as Promise<TaskOutput<Name>>;
  }

  /** Cancels every job and ends the workers. */
  async close(): Promise<void> {
    for (const job of this.#jobs) job.cancel();
    await Promise.all([...this.#pool, this.#taskThread].map((thread) => thread.stop()));
  }

  /** A job too large for every worker to hold runs alone, on the first few. */
  #jobFor(slot: number): Job | undefined {
    for (const [place, job] of this.#jobs.entries()) {
      if (job.workers < this.workers)
        return place === 0 && slot < job.workers && job.hasWork ? job : undefined;
      if (job.hasWork) return job;
    }
    return undefined;
  }

  #dispatch(): void {
    for (const [slot, thread] of this.#pool.entries()) {
      const job = this.#busy.has(thread) ? undefined : this.#jobFor(slot);
      if (!job) continue;
      const turn = Symbol();
      this.#busy.set(thread, turn);
      void job.work(thread, () => {
        if (this.#busy.get(thread) === turn) this.#busy.delete(thread);
        this.#dispatch();
      });
    }
  }
}
