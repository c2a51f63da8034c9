import type { Scenario } from '#core/scenario/schema.ts';
import { messageOf } from '#core/base/errors.ts';
import type { RunStatus } from '../api/types.ts';
import type { Library } from '../library/library.ts';
import { markRunning } from '../library/ownership.ts';
import { saveState, type Checkpoint } from '../library/run-data.ts';
import { Cancelled, type Job } from './job.ts';
import type { Runner } from './runner.ts';
import { learnSlowness } from './speed.ts';

const FIRST_CHECKPOINT_MS = 500;
const CHECKPOINT_EVERY_MS = 2000;
const LONGEST_PAUSE_MS = 120_000;
/** Large checkpoints are spaced out, to take no more than one part in this many of the time. */
const CHECKPOINT_RATIO = 200;

export interface Launch extends Checkpoint {
  id: string;
  scenario: Scenario;
  /** Time spent on it earlier. */
  elapsedS: number;
}

/** A job and its row in the library. A save that fails stops nothing: the work stays in memory for the next. */
export class StoredRun {
  readonly job: Job;
  /** Resolves once the job has ended, and saving that has been tried. */
  readonly ended: Promise<void>;
  /** Why the last save failed. */
  saveError?: unknown;
  readonly #library: Library;
  readonly #launch: Launch;
  #status: RunStatus = 'queued';
  #error?: string;
  #stoppedAs: RunStatus = 'interrupted';
  #checkpointAt = 0;

  constructor(library: Library, runner: Runner, launch: Launch) {
    this.#library = library;
    this.#launch = launch;
    this.job = runner.submit({ ...launch, onAdvance: () => this.#advance() });
    this.ended = this.job.finished.then(
      () => this.#end('done'),
      (error) =>
        error instanceof Cancelled ? this.#end(this.#stoppedAs) : this.#end('failed', messageOf(error)),
    );
  }

  get id(): string {
    return this.#launch.id;
  }

  /** Whether it has yet to leave the queue, by starting or by ending. */
  get isQueued(): boolean {
    return this.#status === 'queued' && !this.job.started;
  }

  /** Whether it has ended, and the library knows. */
  get isSettled(): boolean {
    return this.#status !== 'queued' && this.#status !== 'running' && !this.saveError;
  }

  stop(status: 'cancelled' | 'interrupted'): void {
    this.#stoppedAs = status;
    this.job.cancel();
  }

  /** For a run whose end the library has been told of already. */
  markSaved(): void {
    this.#status = this.#stoppedAs;
  }

  retrySave(): void {
    if (this.saveError && performance.now() >= this.#checkpointAt) this.#save();
  }

  #advance(): void {
    if (this.job.ended) return;
    if (this.#status === 'queued') {
      this.#status = 'running';
      this.#checkpointAt = performance.now() + FIRST_CHECKPOINT_MS;
      this.#attempt(() => markRunning(this.#library, this.#launch.id));
    } else if (performance.now() >= this.#checkpointAt) this.#save();
  }

  #end(status: RunStatus, error?: string): void {
    if (this.isSettled) return;
    this.#status = status;
    this.#error = error;
    this.#save();
  }

  #save(): void {
    const started = performance.now();
    const { id, scenario, elapsedS } = this.#launch;
    const { sums, theory } = this.job;
    const state = {
      status: this.#status,
      error: this.#error,
      elapsedS: elapsedS + this.job.elapsedS,
      sums,
      theory,
    };
    this.#attempt(() => {
      if (this.#status === 'done' && !this.saveError)
        learnSlowness(this.#library, this.job.pace, this.job.workers);
      saveState(this.#library, id, scenario, state);
    });
    const now = performance.now();
    const pause = this.saveError ? 0 : Math.min(LONGEST_PAUSE_MS, CHECKPOINT_RATIO * (now - started));
    this.#checkpointAt = now + Math.max(CHECKPOINT_EVERY_MS, pause);
  }

  #attempt(write: () => void): void {
    try {
      write();
      this.saveError = undefined;
    } catch (error) {
      this.saveError = error;
    }
  }
}
