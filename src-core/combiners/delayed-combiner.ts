import type { Vector, Vectors } from '../numerics/vectors.ts';
import { intervalOf, latencyOf } from '../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';
import type { Combiner, Outline, Snapshot } from './combiner.ts';
import { History, snapshotBytes } from './history.ts';

/**
 * A combiner whose weights take effect late: those in force at sample n are the ones that it had at n − latency,
 * and until then its starting ones. Its own sums and weights are not delayed.
 */
export class DelayedCombiner implements Combiner {
  readonly weights: Vector;
  readonly updateEvery: number;
  private readonly vectors: Vectors;
  private readonly prompt: Combiner;
  private readonly latency: number;
  /** Weights on their way, each kept as a snapshot whose `start` is the sample at which it takes effect. */
  private readonly inTransit: History;
  private readonly leaving: Snapshot;

  /** `updateEvery` is how often the weights of `prompt` change. */
  constructor(vectors: Vectors, prompt: Combiner, latency: number, updateEvery: number) {
    this.weights = vectors.create();
    this.updateEvery = updateEvery;
    this.vectors = vectors;
    this.prompt = prompt;
    this.latency = latency;
    this.inTransit = new History(vectors);
    this.leaving = { x: prompt.weights, dRe: 0, dIm: 0, start: 0, length: 1, extent: vectors.size };
  }

  start(signal: Vector): void {
    this.prompt.start(signal);
    this.vectors.copy(this.weights, this.prompt.weights);
    this.inTransit.clear();
  }

  observe(snapshot: Snapshot): void {
    this.prompt.observe(snapshot);
  }

  update(n: number, willBeRead: boolean): void {
    this.prompt.update(n, willBeRead);
    if (!willBeRead) return;
    this.leaving.start = n + this.latency;
    this.inTransit.push(this.leaving);
  }

  /** Puts in force the weights that have arrived by sample n. */
  deliver(n: number): void {
    const { inTransit } = this;
    while (inTransit.count > 0 && inTransit.at(0).start <= n)
      this.vectors.copy(this.weights, inTransit.shift().x);
  }

  /** An arrival ends no span, so the block engine draws the same numbers whatever the latency. */
  nextBoundary(sample: number): number {
    return this.prompt.nextBoundary(sample);
  }
}

/** The most memory that the weights on their way can take. Only those that will be read are kept. */
export function transitBytes(spec: CombinerSpec, { antennas, samples, readEvery }: Outline): number {
  const latency = latencyOf(spec);
  if (latency === 0 || latency > samples) return 0;
  const sets = Math.ceil(Math.min(latency, samples - latency) / Math.max(intervalOf(spec), readEvery)) + 2;
  return sets * snapshotBytes(antennas);
}
