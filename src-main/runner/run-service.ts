import { messagesOf } from '#core/base/warning.ts';
import { buildResult } from '#core/engine/build-result.ts';
import { packResult } from '#core/result-files/packed-result.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { scenarioWarnings } from '#core/planning/warnings.ts';
import { messageOf } from '#core/base/errors.ts';
import type { RunEstimate, RunProgress, RunSummary } from '../api/types.ts';
import { LibraryError } from '../library/errors.ts';
import type { Library } from '../library/library.ts';
import { cancelRequests, dequeueRuns, interruptOrphans, Owner, requestCancel } from '../library/ownership.ts';
import { readResult } from '../library/run-data.ts';
import { readEncodedPart } from '../library/run-parts.ts';
import { readRun, selectRuns } from '../library/runs.ts';
import { estimateRun } from './estimate.ts';
import type { Job } from './job.ts';
import { extendedLaunch, newLaunch, resumedLaunch } from './launches.ts';
import type { Runner } from './runner.ts';
import { readSlowness } from './speed.ts';
import { StoredRun, type Launch } from './stored-run.ts';
import { withRecordData } from '../library/records.ts';

const TEND_EVERY_MS = 250;

/** For work that is tried again shortly, and whose failure must not stand in the way of reading. */
function ifLibraryAllows(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof LibraryError)) throw error;
  }
}

/** The runs that this process computes into a library. */
export class RunService {
  readonly library: Library;
  readonly #runner: Runner;
  readonly #runs = new Map<string, StoredRun>();
  #owner?: Owner;
  #timer?: NodeJS.Timeout;

  constructor(library: Library, runner: Runner) {
    this.library = library;
    this.#runner = runner;
    this.noticeDeaths();
  }

  /** How many runs are queued, running, or waiting to be saved. */
  get active(): number {
    return this.#runs.size;
  }

  /** How many runs under way have a curve to show. */
  get liveCurves(): number {
    return [...this.#runs.values()].filter(({ job }) => job.sums).length;
  }

  get saveError(): string | undefined {
    const error = [...this.#runs.values()].find((run) => run.saveError)?.saveError;
    return error
      ? `${messageOf(error)} Runs are kept in memory, and will be saved as soon as they can be.`
      : undefined;
  }

  noticeDeaths(): void {
    ifLibraryAllows(() => interruptOrphans(this.library, this.#owner));
  }

  estimate(scenario: Scenario): RunEstimate {
    const { workers, memoryBytes } = this.#runner;
    const estimate = estimateRun(scenario, workers, readSlowness(this.library), memoryBytes);
    const warningDetails = scenarioWarnings(scenario);
    return { ...estimate, warnings: messagesOf(warningDetails), warningDetails };
  }

  launch(scenarios: Scenario[], { group }: { group?: string } = {}): string[] {
    return this.#start((owner) =>
      scenarios.map((scenario) => newLaunch(this.library, owner, scenario, group)),
    );
  }

  /** Goes on from each run's checkpoint, to the very result that it would have had. */
  resume(ids: string[]): void {
    this.noticeDeaths();
    this.#start((owner) => [...new Set(ids)].map((id) => resumedLaunch(this.library, owner, id)));
  }

  /** A new run with this many realizations in all, of which only the added ones are computed. */
  extend(id: string, realizations: number): string {
    return this.#start((owner) => [extendedLaunch(this.library, owner, id, realizations)])[0];
  }

  /** Keeps what has been computed. Another process's runs are asked to stop. */
  async cancel(ids: string[]): Promise<void> {
    const others = ids.filter((id) => !this.#runs.has(id));
    await this.#stop(ids, 'cancelled');
    if (others.length > 0) requestCancel(this.library, others);
  }

  /** The run once this process has done with it. Rejects if it could not be saved. */
  async settled(id: string): Promise<RunSummary> {
    const run = this.#runs.get(id);
    await run?.ended;
    if (run?.saveError) throw run.saveError;
    return readRun(this.library, id);
  }

  jobOf(id: string): Job | undefined {
    return this.#runs.get(id)?.job;
  }

  /** Of every run that is running; of another process's, as of its last checkpoint. */
  progress(): Record<string, RunProgress> {
    const progress: Record<string, RunProgress> = {};
    for (const run of selectRuns(
      this.library,
      "owner IS NOT NULL AND status = 'running' AND realizations_done",
    )) {
      const fraction = run.realizationsDone / run.parameters.realizations;
      const secondsLeft = run.elapsedS * (1 / fraction - 1);
      progress[run.id] = { fraction, realizations: run.realizationsDone, secondsLeft };
    }
    for (const [id, { job }] of this.#runs) if (job.started) progress[id] = job.progress();
    return progress;
  }

  /** The sharpest curves there are; empty if there are none. */
  packedResult(id: string): Uint8Array {
    const job = this.jobOf(id);
    if (job?.sums) return packResult(buildResult(job.scenario, job.sums, job.theory));
    const stored = readEncodedPart(this.library, id, 'result');
    if (stored) return stored;
    const partial = readResult(this.library, id);
    return partial ? packResult(partial) : new Uint8Array();
  }

  /** Saves what has been computed, and leaves unfinished runs as interrupted. */
  async close(): Promise<void> {
    await this.#stop([...this.#runs.keys()], 'interrupted');
    this.#runs.clear();
    this.#forgetSettled();
  }

  /** Stores every launch or none. */
  #start(prepare: (owner: Owner) => Launch[]): string[] {
    const owner = (this.#owner ??= new Owner(this.library));
    try {
      const launches = this.library.write('runs', () => {
        const prepared = prepare(owner).map((launch) => ({
          ...launch,
          scenario: withRecordData(this.library, launch.scenario),
        }));
        for (const { scenario } of prepared) this.#runner.workersFor(scenario);
        return prepared;
      });
      for (const launch of launches) {
        const run = new StoredRun(this.library, this.#runner, launch);
        this.#runs.set(launch.id, run);
        void run.ended.then(() => this.#forgetSettled());
      }
      this.#timer ??= setInterval(() => ifLibraryAllows(() => this.#tend(owner)), TEND_EVERY_MS).unref();
      return launches.map(({ id }) => id);
    } finally {
      this.#forgetSettled();
    }
  }

  async #stop(ids: string[], status: 'cancelled' | 'interrupted'): Promise<void> {
    const runs = ids.flatMap((id) => this.#runs.get(id) ?? []);
    for (const run of runs) run.stop(status);
    // A sweep may have a thousand in the queue, and each write waits for the disk.
    const queued = runs.filter((run) => run.isQueued);
    ifLibraryAllows(() => {
      if (queued.length > 0)
        dequeueRuns(
          this.library,
          queued.map(({ id }) => id),
          status,
        );
      for (const run of queued) run.markSaved();
    });
    await Promise.all(runs.map((run) => run.ended));
  }

  #tend(owner: Owner): void {
    for (const run of this.#runs.values()) run.retrySave();
    this.#forgetSettled();
    void this.#stop(cancelRequests(this.library, owner), 'cancelled');
  }

  #forgetSettled(): void {
    for (const [id, run] of this.#runs) if (run.isSettled) this.#runs.delete(id);
    if (this.#runs.size > 0) return;
    clearInterval(this.#timer);
    this.#owner?.release();
    this.#owner = this.#timer = undefined;
  }
}
