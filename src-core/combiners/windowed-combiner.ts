import type { Vector, Vectors } from '../numerics/vectors.ts';
import { nextBoundary, totalWeight, type Averaging } from './averaging.ts';
import type { Combiner, Setting, Snapshot } from './combiner.ts';
import { History } from './history.ts';

/** Sliding sums are rebuilt after this many windows, so that rounding errors cannot gather. */
const WINDOWS_BETWEEN_REBUILDS = 8;

/** Sums over snapshots, and the weights that follow from them. */
export interface Estimator {
  /** Set if the sums involve the weights in force, and so must be formed anew after each update. */
  readonly usesWeights?: boolean;
  /** Set if each solution starts from the one before, so that none can be skipped. */
  readonly usesLastSolution?: boolean;
  /** While the window holds no more snapshots than this, `solve` is given them. */
  readonly keepsSnapshots?: number;
  /** Sets the weights that hold before the first update; by default, zero. */
  start?(weights: Vector): void;
  clear(): void;
  /** Needed only with forgetting. */
  scale?(factor: number): void;
  /** A negative weight removes the snapshot. */
  add(snapshot: Snapshot, weight: number): void;
  solve(weights: Vector, weightSum: number, snapshots: History | undefined): void;
}

/** Keeps an estimator's sums over the samples that its next update will average (Tkacenko, Eqs. 58–59). */
export class WindowedCombiner implements Combiner {
  readonly weights: Vector;
  readonly updateEvery: number;
  private readonly vectors: Vectors;
  private readonly estimator: Estimator;
  private readonly averaging: Averaging;
  private readonly firstUpdate: number;
  private readonly samples: number;
  private readonly history: History;
  private readonly slides: boolean;
  private nextUpdate = 0;
  private windowStart = 0;
  private rebuiltAt = 0;
  private snapshots = 0;

  constructor(setting: Setting, averaging: Averaging, estimator: Estimator, firstUpdate = 0) {
    this.vectors = setting.vectors;
    this.weights = setting.vectors.create();
    this.updateEvery = averaging.updateEvery;
    this.estimator = estimator;
    this.averaging = averaging;
    this.firstUpdate = firstUpdate;
    this.samples = setting.samples;
    this.history = new History(setting.vectors);
    this.slides =
      averaging.window > averaging.updateEvery &&
      (averaging.window < setting.samples || !!estimator.usesWeights);
  }

  start(): void {
    this.weights.fill(0);
    this.estimator.start?.(this.weights);
    this.aimAt(this.updateEvery);
    this.forget();
    this.rebuiltAt = 0;
  }

  observe(snapshot: Snapshot): void {
    // No update will use the samples before its window, or those after the run's last one.
    if (snapshot.start < this.windowStart || this.nextUpdate > this.samples) return;
    this.snapshots++;
    if (this.slides || this.snapshots <= (this.estimator.keepsSnapshots ?? 0)) this.history.push(snapshot);
    this.estimator.add(snapshot, this.weightOf(snapshot));
  }

  update(n: number, willBeRead: boolean): void {
    const { estimator, history, averaging } = this;
    if (this.snapshots > 0 && n >= this.firstUpdate && (willBeRead || estimator.usesLastSolution)) {
      const kept = this.snapshots <= (estimator.keepsSnapshots ?? 0) ? history : undefined;
      estimator.solve(this.weights, totalWeight(averaging.forgetting, 0, n - this.windowStart), kept);
    }
    this.aimAt(n + this.updateEvery);
    if (this.windowStart >= n) return this.forget();
    const rebuilds =
      this.slides &&
      (estimator.usesWeights || n - this.rebuiltAt >= WINDOWS_BETWEEN_REBUILDS * averaging.window);
    if (averaging.forgetting < 1) estimator.scale?.(totalWeight(averaging.forgetting, this.updateEvery, 1));
    while (this.slides && history.count > 0 && history.at(0).start < this.windowStart) {
      const oldest = history.shift();
      this.snapshots--;
      if (!rebuilds) estimator.add(oldest, -this.weightOf(oldest));
    }
    if (!rebuilds) return;
    this.rebuiltAt = n;
    estimator.clear();
    for (let k = 0; k < history.count; k++) estimator.add(history.at(k), this.weightOf(history.at(k)));
  }

  nextBoundary(sample: number): number {
    return nextBoundary(this.averaging, this.vectors.size, sample);
  }

  private aimAt(update: number): void {
    this.nextUpdate = update;
    this.windowStart = Math.max(this.averaging.firstSample, update - this.averaging.window);
  }

  private forget(): void {
    this.estimator.clear();
    this.history.clear();
    this.snapshots = 0;
  }

  /** The mean forgetting weight that a snapshot's span will have at the next update. */
  private weightOf({ start, length }: Snapshot): number {
    return totalWeight(this.averaging.forgetting, this.nextUpdate - start - length, length) / length;
  }
}
