import { createSnapshot, type Snapshot } from '../combiners/combiner.ts';
import { kindOf } from '../combiners/kinds.ts';
import { drawEnergy } from '../link/modulation.ts';
import { NoiseFactor } from '../link/noise-factor.ts';
import { RandomStream } from '../numerics/random.ts';
import { blockStride } from '../planning/block-stride.ts';
import { Draws } from './draws.ts';
import type { Engine, Observer, Parts } from './engine.ts';
import { PhaseTrack } from './phase-track.ts';

/**
 * Draws the sums that the combiners need instead of the samples, so its cost does not depend on the rate.
 *
 * Time is cut into spans, which every combiner treats as a whole, and spans into pieces, over which the
 * phase is constant. A unitary change of basis over a piece's m samples gathers all its signal into one
 * snapshot s‖d‖ + v with reference ‖d‖. The other m − 1 are noise alone, so their Σ x x† is a Wishart
 * matrix, and the columns of its Bartlett factor, at most N of them, stand in for them.
 */
export class BlockEngine implements Engine {
  private readonly parts: Parts;
  private readonly track: PhaseTrack;
  private readonly draws: Draws;
  private readonly scatter: RandomStream;
  private readonly noiseFactor: NoiseFactor;
  private readonly snapshot: Snapshot;
  private readonly needsSignal: boolean;
  private readonly needsNoise: boolean;

  constructor(parts: Parts) {
    const { scenario, atmosphere, channel } = parts;
    const { vectors } = channel;
    const needs = scenario.combiners.map((spec) => kindOf(spec).needs);
    this.parts = parts;
    this.track = new PhaseTrack(atmosphere, vectors, blockStride(scenario), scenario.samples);
    this.draws = new Draws(vectors.workspace, scenario.seed);
    this.scatter = new RandomStream(vectors.workspace, scenario.seed, 'scatter');
    this.noiseFactor = new NoiseFactor(vectors, channel.noisePower, channel.interferers.length);
    this.snapshot = createSnapshot(vectors);
    this.needsSignal = needs.some((need) => need !== 'nothing');
    this.needsNoise = needs.includes('covariance');
  }

  run(realization: number, observer: Observer): void {
    const { track } = this;
    const { scenario, channel, receiver } = this.parts;
    const { samples, reportEvery } = scenario;
    // Interferers make the noise's covariance follow the phases, so then each piece has its own matrix.
    const poolsNoise = channel.interferers.length === 0;
    track.start(realization);
    this.draws.start(realization);
    this.scatter.start(realization);
    channel.setPhases(track.at(0));
    receiver.start();
    let point = 0;
    for (let n = 0; n < samples;) {
      const spanStart = n;
      const spanEnd = receiver.nextBoundary(n);
      let pieces = 0;
      for (; n < spanEnd; pieces++) {
        if (n === track.cellEnd) track.nextCell();
        const end = Math.min(spanEnd, track.cellEnd);
        for (; point * reportEvery < end; point++) {
          channel.setPhases(track.at(point * reportEvery));
          receiver.deliver(point * reportEvery);
          observer.report(point, channel);
        }
        observer.progress?.(n / samples);
        if (this.needsSignal) this.drawSignal(n, end - n);
        if (!poolsNoise) this.drawNoise(n, end - n, end - n - 1);
        n = end;
      }
      if (poolsNoise) this.drawNoise(spanStart, n - spanStart, n - spanStart - pieces);
      receiver.arriveAt(n);
    }
    channel.setPhases(track.at(samples));
    observer.report(point, channel);
  }

  private drawSignal(start: number, length: number): void {
    const { snapshot, draws } = this;
    const { scenario, channel, receiver } = this.parts;
    channel.setPhases(this.track.at(start + (length - 1) / 2));
    snapshot.dRe = Math.sqrt(drawEnergy(scenario.signal.modulation, length, draws.symbols));
    snapshot.start = start;
    snapshot.length = length;
    snapshot.extent = channel.vectors.size;
    channel.draw(snapshot.x, snapshot.dRe, 0, draws.noise, draws.interference);
    receiver.observe(snapshot);
  }

  private drawNoise(start: number, length: number, freedom: number): void {
    if (!this.needsNoise) return;
    const { snapshot, scatter, noiseFactor } = this;
    const { channel, receiver } = this.parts;
    const { size } = channel.vectors;
    const { x } = snapshot;
    noiseFactor.setInterferers(channel.interferers);
    snapshot.dRe = 0;
    snapshot.start = start;
    snapshot.length = length;
    snapshot.extent = size;
    for (let column = 0; column < Math.min(size, freedom); column++) {
      const diagonal = size - 1 - column;
      scatter.fillNormal(x.byteOffset, 2 * diagonal, Math.sqrt(channel.noisePower / 2));
      x[2 * diagonal] = Math.sqrt(channel.noisePower * scatter.gamma(freedom - column));
      for (let k = 2 * diagonal + 1; k < 2 * snapshot.extent; k++) x[k] = 0;
      noiseFactor.colour(x);
      if (channel.interferers.length === 0) snapshot.extent = diagonal + 1;
      receiver.observe(snapshot);
    }
  }
}
