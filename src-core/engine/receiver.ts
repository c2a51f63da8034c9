import type { Combiner, Snapshot } from '../combiners/combiner.ts';
import { DelayedCombiner } from '../combiners/delayed-combiner.ts';
import { outlineOf } from '../combiners/kind.ts';
import { kindOf } from '../combiners/kinds.ts';
import type { Channel } from '../link/channel.ts';
import { intervalOf, latencyOf } from '../scenario/combiner-kinds.ts';
import type { Scenario } from '../scenario/schema.ts';

/** A run's combiners, all fed the same snapshots, each updated on its own schedule. */
export class Receiver {
  readonly combiners: Combiner[];
  private readonly delayed: DelayedCombiner[];
  private readonly latencies: number[];
  private readonly channel: Channel;
  private readonly samples: number;
  private readonly readEvery: number;
  private readonly nextUpdates: Float64Array;

  /** The weights are right at each multiple of `readEvery` and at the last sample, and may be stale between. */
  constructor(scenario: Scenario, channel: Channel, readEvery: number) {
    const { vectors, steering, gains, noisePower } = channel;
    const setting = { ...outlineOf(scenario, readEvery), vectors, steering, gains, noisePower };
    this.latencies = scenario.combiners.map(latencyOf);
    this.combiners = scenario.combiners.map((spec, k) => {
      const prompt = kindOf(spec).create(spec, setting);
      const latency = this.latencies[k];
      return latency > 0 ? new DelayedCombiner(vectors, prompt, latency, intervalOf(spec)) : prompt;
    });
    this.delayed = this.combiners.filter((combiner) => combiner instanceof DelayedCombiner);
    this.channel = channel;
    this.samples = scenario.samples;
    this.readEvery = readEvery;
    this.nextUpdates = new Float64Array(this.combiners.length);
  }

  /** Begins a realization. The channel must hold the phases of sample 0. */
  start(): void {
    this.combiners.forEach((combiner, k) => {
      combiner.start(this.channel.signal);
      this.nextUpdates[k] = combiner.updateEvery;
    });
  }

  observe(snapshot: Snapshot): void {
    const { combiners } = this;
    for (let k = 0; k < combiners.length; k++) combiners[k].observe(snapshot);
  }

  /** Puts in force the weights for sample n. All earlier samples must have been observed. */
  arriveAt(n: number): void {
    const { combiners, nextUpdates, latencies, readEvery, samples } = this;
    for (let k = 0; k < combiners.length; k++) {
      if (nextUpdates[k] !== n) continue;
      nextUpdates[k] += combiners[k].updateEvery;
      const due = n + latencies[k];
      const nextRead = Math.min(samples, Math.ceil(due / readEvery) * readEvery);
      combiners[k].update(n, due <= samples && nextRead < nextUpdates[k] + latencies[k]);
    }
    this.deliver(n);
  }

  /** Puts in force the late weights that are due by sample n, which may lie within a span. */
  deliver(n: number): void {
    const { delayed } = this;
    for (let k = 0; k < delayed.length; k++) delayed[k].deliver(n);
  }

  /** The first sample after `sample` at which some combiner needs a span to end. */
  nextBoundary(sample: number): number {
    return this.combiners.reduce(
      (first, combiner) => Math.min(first, combiner.nextBoundary(sample)),
      this.samples,
    );
  }
}
