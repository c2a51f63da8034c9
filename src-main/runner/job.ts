/// <reference lib="es2024.arraybuffer" />
import type { Theory } from '#core/engine/theory.ts';
import {
  mergeSums,
  missingRanges,
  sumsBuffers,
  type PartialSums,
  type Range,
} from '#core/metrics/partial-sums.ts';
import { estimateCost } from '#core/planning/cost.ts';
import { withoutRecordData } from '#core/scenario/record.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { RunProgress } from '../api/types.ts';
import { Pace } from './pace.ts';
import type { ChunkOutput } from './protocol.ts';
import type { Thread } from './thread.ts';

export interface JobSpec {
  scenario: Scenario;
  /** Realizations from the first up to, but not including, the end. By default, all. */
  range?: Range;
  /** What has been computed already. The job takes the sums over. */
  sums?: PartialSums;
  theory?: Theory;
  skipTheory?: boolean;
  /** Called when it leaves the queue, and when more realizations have been merged. */
  onAdvance?(): void;
}

export class Cancelled extends Error {
  override name = 'Cancelled';
}

/** Left to the collector, used chunks pile up, and a long run would take more memory than a short one. */
function mergeAndFree(into: PartialSums, chunk: PartialSums): PartialSums {
  const before = [...sumsBuffers(into), ...sumsBuffers(chunk)];
  const merged = mergeSums(into, chunk);
  const kept = new Set(sumsBuffers(merged));
  for (const buffer of new Set(before)) if (!kept.has(buffer)) buffer.transfer(0);
  return merged;
}

/** A worker keeps the values of its last record, so the runs of a study send them to it once. */
function scenarioFor(thread: Thread, scenario: Scenario): Scenario {
  const data = scenario.atmosphere.record?.data;
  if (data === undefined) return scenario;
  const isHeld = thread.holdsRecord === data;
  thread.holdsRecord = data;
  return isHeld ? withoutRecordData(scenario) : scenario;
}

/** The computing of one scenario, in chunks that any workers may take in any order. */
export class Job {
  readonly scenario: Scenario;
  /** How many workers may hold it at once. */
  readonly workers: number;
  readonly pace: Pace;
  /** Rejects with the cause of a failure, or with Cancelled. */
  readonly finished: Promise<{ sums: PartialSums; theory?: Theory }>;
  /** All that has arrived so far; it stays after a failure. */
  sums?: PartialSums;
  theory?: Theory;

  readonly #spec: JobSpec;
  readonly #unassigned: Range[];
  readonly #total: number;
  readonly #initial: number;
  /** The realizations that each busy thread has got through in its chunk. */
  readonly #underWay = new Map<Thread, number>();
  #merged: number;
  #needsTheory: boolean;
  #startedAt?: number;
  #endedAt?: number;
  #settle?: (error?: unknown) => void;

  constructor(spec: JobSpec, workers: number) {
    const { scenario, sums, theory, range: [first, end] = [0, scenario.realizations] } = spec;
    this.scenario = scenario;
    this.workers = workers;
    this.pace = new Pace(estimateCost(scenario).secondsPerRealization);
    this.sums = sums;
    this.theory = theory;
    this.#spec = spec;
    this.#unassigned = missingRanges(sums, scenario.realizations)
      .map(([from, to]): Range => [Math.max(from, first), Math.min(to, end)])
      .filter(([from, to]) => from < to);
    this.#total = end - first;
    this.#initial = this.#merged = this.#total - this.#remaining;
    this.#needsTheory = !theory && !spec.skipTheory;
    this.finished = new Promise((resolve, reject) => {
      this.#settle = (error) =>
        error || !this.sums
          ? reject(error ?? new Error('the range holds no realization'))
          : resolve({ sums: this.sums, theory: this.theory });
    });
    if (!this.hasWork) this.#end();
  }

  get started(): boolean {
    return this.#startedAt !== undefined;
  }

  get ended(): boolean {
    return this.#endedAt !== undefined;
  }

  get hasWork(): boolean {
    return !this.ended && (this.#needsTheory || this.#unassigned.length > 0);
  }

  get elapsedS(): number {
    const now = this.#endedAt ?? performance.now();
    return (now - (this.#startedAt ?? now)) / 1000;
  }

  progress(): RunProgress {
    const done = [...this.#underWay.values()].reduce((sum, part) => sum + part, this.#merged);
    const left = this.#total - done;
    const gained = done - this.#initial;
    const secondsEach =
      gained > 0 && this.elapsedS > 2
        ? this.elapsedS / gained
        : this.pace.secondsPerRealization / this.workers;
    return { fraction: done / this.#total, realizations: this.#merged, secondsLeft: left * secondsEach };
  }

  cancel(): void {
    this.#end(new Cancelled('the run was cancelled'));
  }

  /** Has a thread do the next piece. `release` is called before the merge, so that the thread need not wait for it. */
  async work(thread: Thread, release: () => void): Promise<void> {
    const isFirst = !this.started;
    this.#startedAt ??= performance.now();
    this.#underWay.set(thread, 0);
    // The theory can be slow: it starts early, but not ahead of the first curve.
    const isTheory = this.#needsTheory && (this.sums !== undefined || this.#unassigned.length === 0);
    const piece = isTheory ? this.#computeTheory(thread) : this.#computeChunk(thread);
    if (isFirst) queueMicrotask(() => this.#spec.onAdvance?.());
    try {
      const absorb = await piece.finally(() => this.#underWay.delete(thread));
      release();
      if (this.ended) return;
      absorb();
      if (!this.hasWork && this.#underWay.size === 0) this.#end();
      else this.#spec.onAdvance?.();
    } catch (error) {
      this.#end(error);
      release();
    }
  }

  get #remaining(): number {
    return this.#unassigned.reduce((sum, [first, end]) => sum + end - first, 0);
  }

  async #computeTheory(thread: Thread): Promise<() => void> {
    this.#needsTheory = false;
    const theory = (await thread.call({
      kind: 'task',
      name: 'theory',
      input: withoutRecordData(this.scenario),
    })) as Theory;
    return () => void (this.theory = theory);
  }

  async #computeChunk(thread: Thread): Promise<() => void> {
    const [first, end] = this.#unassigned[0];
    const count = Math.min(end - first, this.pace.chunkSize(this.#remaining, this.workers));
    if (first + count < end) this.#unassigned[0][0] += count;
    else this.#unassigned.shift();
    const scenario = thread.holds === this.scenario ? undefined : scenarioFor(thread, this.scenario);
    thread.holds = this.scenario;
    const order = { kind: 'chunk', scenario, first, count } as const;
    const { sums, seconds } = (await thread.call(order, (done) =>
      this.#underWay.set(thread, done),
    )) as ChunkOutput;
    return () => {
      const started = performance.now();
      const mergeInto = this.sums;
      // A merge that fails leaves them half added, and those must never be saved.
      this.sums = undefined;
      this.sums = mergeInto ? mergeAndFree(mergeInto, sums) : sums;
      this.#merged += count;
      this.pace.record(count, seconds, mergeInto && (performance.now() - started) / 1000);
    };
  }

  #end(error?: unknown): void {
    if (this.ended) return;
    this.#endedAt = performance.now();
    for (const thread of this.#underWay.keys()) void thread.stop();
    this.#settle?.(error);
  }
}
