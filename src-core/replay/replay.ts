import { assemble } from '../engine/assemble.ts';
import type { Observer } from '../engine/engine.ts';
import { withWorkspace, type Workspace } from '../kernels/workspace.ts';
import { Channel, type Responder } from '../link/channel.ts';
import { CONSTELLATIONS, drawSymbol, type Point } from '../link/modulation.ts';
import { STEADY_FROM } from '../metrics/columns.ts';
import { snrRatio } from '../metrics/scorer.ts';
import { idealSnr } from '../metrics/wiener.ts';
import { toDb } from '../numerics/math.ts';
import { RandomStream } from '../numerics/random.ts';
import type { Vector } from '../numerics/vectors.ts';
import { traitsOf } from '../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';
import { reportSamples } from '../scenario/report-grid.ts';
import type { Scenario } from '../scenario/schema.ts';
import { PhaseRecord, type Instant } from './phase-record.ts';
import { planReplay } from './plan.ts';
import { Tally, type Stretch } from './tally.ts';

/** The block engine's test symbols: about this many, or for large arrays this many values in all. */
const PROBES = 200_000;
const PROBE_VALUES = 2e7;

export interface ReplayRequest {
  scenario: Scenario;
  /** Both count from 0. */
  realization: number;
  combiner: number;
}

/** One realization as one combiner saw it. Its size does not depend on the length of the run. */
export interface Replay {
  /** Whether the symbols are test symbols, sent at the report points, and not the run's own. */
  probed: boolean;
  /** Of the run's own symbols, one in this many is counted. */
  countedEvery: number;
  /** Whether the output is divided by the true w†s; if not, by the constant gain of the weights that it aims for. */
  normalized: boolean;
  /** The SNR of perfect combining, and that of the first antenna, with interference counted as noise. */
  idealSnr: number;
  antennaSnr: number;
  whole: Stretch;
  /** The last quarter. */
  steady: Stretch;
  instants: Instant[];
}

function divide(re: number, im: number, byRe: number, byIm: number): Point {
  const power = byRe * byRe + byIm * byIm;
  return { re: (re * byRe + im * byIm) / power, im: (im * byRe - re * byIm) / power };
}

function firstAntennaSnr(channel: Channel): number {
  const power = (vector: Vector) => vector[0] ** 2 + vector[1] ** 2;
  const disturbance = channel.interfererSteering.reduce((sum, b) => sum + power(b), channel.noisePower);
  return power(channel.steering) / disturbance;
}

/**
 * The gain w†s of the weights that a combiner with a scale aims for. The Wiener filter shrinks its output by
 * SNR/(1 + SNR), and diagonal loading makes it the Wiener filter for a noise that is stronger by the loading.
 */
function intendedGain(scenario: Scenario, spec: CombinerSpec, workspace: Workspace): number {
  const { signal } = scenario;
  const moreNoiseDb = toDb(1 + ('loading' in spec ? spec.loading : 0));
  const interferers = signal.interferers.map((each) => ({ ...each, inrDb: each.inrDb - moreNoiseDb }));
  const noisier = { ...scenario, signal: { ...signal, snrDb: signal.snrDb - moreNoiseDb, interferers } };
  const snr = idealSnr(new Channel(noisier, workspace));
  return snr / (1 + snr);
}

/** Draws one of a run's realizations again, and watches one combiner at work on it. */
export function replay(request: ReplayRequest): Replay {
  return withWorkspace((workspace) => replayIn(workspace, request));
}

function replayIn(
  workspace: Workspace,
  { scenario: run, realization, combiner: chosen }: ReplayRequest,
): Replay {
  const { scenario, combiner, readEvery } = planReplay(run, chosen);
  const { engine, channel, receiver } = assemble(scenario, readEvery, workspace);
  const { vectors, signal } = channel;
  const { weights } = receiver.combiners[combiner];
  const constellation = CONSTELLATIONS[scenario.signal.modulation];
  const samples = reportSamples(scenario);
  const bestSnr = idealSnr(channel);
  const probed = scenario.engine === 'block';
  const normalized = !traitsOf(scenario.combiners[combiner]).hasScale;
  const usualGain = intendedGain(scenario, scenario.combiners[combiner], workspace);
  const tallies = [0, STEADY_FROM * scenario.samples].map((first) => new Tally(constellation, first));
  const phases = new PhaseRecord(scenario, channel);
  const response = { gainRe: NaN, gainIm: NaN, disturbance: NaN };
  let link: Responder = channel;

  /** `response` must be that of the sample in hand. Without weights there is no output to decide. */
  function decide(n: number, x: Vector, sent: Point): void {
    const { gainRe, gainIm } = response;
    const output = vectors.dot(weights, x);
    const before = divide(x[0], x[1], signal[0], signal[1]);
    const after = normalized
      ? divide(output[0], output[1], gainRe, gainIm)
      : divide(output[0], output[1], usualGain, 0);
    for (const tally of tallies) {
      if (n < tally.first) continue;
      tally.before.add(before, sent);
      if (response.disturbance > 0 && Number.isFinite(after.re + after.im)) tally.after.add(after, sent);
    }
  }

  const random = new RandomStream(workspace, scenario.seed, 'probe');
  const probe = vectors.create();
  const probes = probed ? Math.ceil(Math.min(PROBES, PROBE_VALUES / vectors.size) / samples.length) : 0;
  const observer: Observer = {
    report(point, responder) {
      link = responder;
      link.respond(weights, response);
      phases.add(point, weights);
      for (const tally of tallies)
        if (samples[point] >= tally.first) tally.addRatio(snrRatio(response, bestSnr));
      for (let k = 0; k < probes; k++) {
        const sent = drawSymbol(constellation, random);
        channel.draw(probe, sent.re, sent.im, random, random);
        decide(samples[point], probe, sent);
      }
    },
    sample({ x, dRe, dIm, start }) {
      if (start % readEvery !== 0) return;
      link.respond(weights, response);
      decide(start, x, { re: dRe, im: dIm });
    },
  };
  random.start(realization);
  engine.run(realization, observer);

  const [whole, steady] = tallies.map((tally) => tally.finish());
  const antennaSnr = firstAntennaSnr(channel);
  const { instants } = phases;
  return {
    probed,
    countedEvery: readEvery,
    normalized,
    idealSnr: bestSnr,
    antennaSnr,
    whole,
    steady,
    instants,
  };
}
