import type { Vector, Vectors } from '../numerics/vectors.ts';
import { totalWeight, type Averaging } from './averaging.ts';
import type { Combiner, Setting, Snapshot } from './combiner.ts';
import { History } from './history.ts';
import { MinimumNorm } from './minimum-norm.ts';
import { NormalEquations } from './normal-equations.ts';

/** Removing samples lets rounding errors gather, so a sliding inverse is rebuilt after this many windows. */
const windowsBetweenRebuilds = (contrast: number) => (contrast <= 1e3 ? 16 : 1);
/** Forgetting makes the samples' weights grow without end. At this size they, and P, are scaled back. */
const LARGEST_WEIGHT = 1e30;

/**
 * SMI at every sample: the pseudoinverse up to K = N, and above it the matrix inversion lemma. With
 * P = (Σ α x x†)⁻¹, adding a sample of weight α, or removing one with a negative α, is
 *
 *   g = P x      γ = α / (1 + α x†g)      w += γ g conj(d − w†x)      P −= γ g g†
 *
 * Forgetting raises the weight of each new sample instead of lowering all the old ones.
 */
export class RecursiveSmi implements Combiner {
  readonly weights: Vector;
  readonly updateEvery: number;
  private readonly vectors: Vectors;
  private readonly averaging: Averaging;
  private readonly firstUpdate: number;
  private readonly slides: boolean;
  private readonly rebuildEvery: number;
  private readonly history: History;
  private readonly minimumNorm: MinimumNorm;
  /** Made at K = N + 1, which a large array may never reach. Its matrix then holds P. */
  private equations: NormalEquations | undefined;
  /** The solution after the last sample. It is `weights` itself if every one goes into force. */
  private readonly latest: Vector;
  /** The last g and γ. Their change to P is made in the same pass as the next product. */
  private readonly gain: Vector;
  private pendingFactor = 0;
  private count = 0;
  private weight = 1;

  constructor({ vectors, samples, contrast }: Setting, averaging: Averaging, firstUpdate: number) {
    this.vectors = vectors;
    this.averaging = averaging;
    this.updateEvery = averaging.updateEvery;
    this.firstUpdate = firstUpdate;
    this.slides = averaging.window < samples;
    this.rebuildEvery = windowsBetweenRebuilds(contrast) * averaging.window;
    this.history = new History(vectors);
    this.minimumNorm = new MinimumNorm(vectors);
    this.weights = vectors.create();
    this.latest = averaging.updateEvery === 1 && firstUpdate === 0 ? this.weights : vectors.create();
    this.gain = vectors.create();
  }

  start(): void {
    this.count = 0;
    this.history.clear();
    this.weights.fill(0);
    this.minimumNorm.start(this.latest);
  }

  observe(snapshot: Snapshot): void {
    const { history, equations } = this;
    const { window, forgetting, firstSample } = this.averaging;
    if (snapshot.start < firstSample) return;
    const beyond = ++this.count - this.vectors.size;
    if (this.slides || beyond <= 1) history.push(snapshot);
    if (beyond <= 0) return this.minimumNorm.fit(this.latest, snapshot);
    const leaving = history.count > window ? history.shift() : undefined;
    const isDue = beyond === 1 || (this.slides && this.count % this.rebuildEvery === 0);
    if (isDue || !equations) return this.rebuild();
    this.weight /= forgetting;
    if (this.weight > LARGEST_WEIGHT) {
      equations.covariance.scale(this.weight);
      this.pendingFactor *= this.weight;
      this.weight = 1;
    }
    this.include(equations, snapshot, this.weight);
    if (leaving) this.include(equations, leaving, -this.weight * totalWeight(forgetting, window, 1));
  }

  update(n: number, willBeRead: boolean): void {
    const { weights, latest } = this;
    if (latest !== weights && willBeRead && n >= this.firstUpdate) this.vectors.copy(weights, latest);
  }

  nextBoundary(sample: number): number {
    return sample + 1;
  }

  private include({ covariance: inverse }: NormalEquations, { x, dRe, dIm }: Snapshot, weight: number): void {
    this.pendingFactor = inverse.leastSquaresStep(
      this.pendingFactor,
      this.gain,
      x,
      dRe,
      dIm,
      weight,
      this.latest,
    );
  }

  /** Solves directly from the stored samples, and starts the recursion from that solution. */
  private rebuild(): void {
    const { history } = this;
    const equations = (this.equations ??= new NormalEquations(this.vectors));
    equations.clear();
    for (let k = 0; k < history.count; k++) {
      equations.add(history.at(k), totalWeight(this.averaging.forgetting, history.count - 1 - k, 1));
    }
    equations.solve(this.latest, 0);
    equations.factor.invert(equations.covariance);
    this.pendingFactor = 0;
    this.weight = 1;
  }
}
