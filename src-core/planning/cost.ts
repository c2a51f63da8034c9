import { theoryTime } from '../atmosphere/cost.ts';
import { modelOf } from '../atmosphere/models.ts';
import { boundariesPerUpdate } from '../combiners/averaging.ts';
import { transitBytes } from '../combiners/delayed-combiner.ts';
import { snapshotBytes } from '../combiners/history.ts';
import { averagingOf, outlineOf } from '../combiners/kind.ts';
import { kindOf } from '../combiners/kinds.ts';
import { blockStride } from './block-stride.ts';
import { theoryPoints } from './theory-points.ts';
import { residualDelays, spreadOf } from '../link/delays.ts';
import { gridSymbols } from '../link/front-ends.ts';
import { pulseSpan } from '../link/pulse.ts';
import { columnsOf } from '../metrics/columns.ts';
import { BINS } from '../metrics/histograms.ts';
import { isTurbulent } from '../scenario/atmosphere-models.ts';
import { intervalOf, isWindowed, latencyOf, traitsOf } from '../scenario/combiner-kinds.ts';
import type { CombinerSpec } from '../scenario/combiner.ts';
import type { Scenario } from '../scenario/schema.ts';

/** Times are for one core of a 2.6 GHz Xeon. */
export interface Cost {
  secondsPerRealization: number;
  /** Before the first realization, and for the theory curve. */
  setupSeconds: number;
  workerBytes: number;
  /** For the merged sums and the result. */
  mainBytes: number;
}

/** Seconds for one of each operation on complex numbers, as measured. */
const TIME = {
  multiplyAdd: 0.5e-9,
  /** The same, once the matrices have left the cache. */
  multiplyAddFromMemory: 0.65e-9,
  /** Entering a kernel from JavaScript. */
  call: 60e-9,
  phasor: 2.5e-9,
  complexNormal: 4.5e-9,
  /** Adding one value to the means and histograms. */
  score: 40e-9,
  /** Looking up the phase variance across one baseline, for the theory curve. */
  baseline: 100e-9,
  /** The rest of one point of that curve. */
  theoryPoint: 10e-6,
};
/** Work takes this much longer when every core is busy than the times above, which are for one alone. */
const CROWDING = 1.35;
/** About how many complex numbers fit in one core's cache. */
const CACHED_COMPLEXES = 100_000;

const BYTES = {
  complex: 16,
  /** A thread's own heap and code. */
  thread: 40e6,
  /** An antenna's entries in all the small vectors of a run. */
  antenna: 1000,
  /** A baseline's entries in the theory curve's covariance and in its factor. */
  baseline: 32,
  /** One column of partial sums: its histogram, and three doubles for each of about 16 blocks of realizations. */
  column: 4 * BINS + 24 * 16,
  /** One combiner's curves at one report point, as objects and as JSON. */
  resultPoint: 1000,
};

/** A combiner that does this much work for each antenna in a snapshot is taken to update a matrix. */
const MATRIX_WORK_PER_ANTENNA = 8;
/** The block engine's noise snapshots are half zeros, so adding one to a matrix takes this share of the work. */
const NOISE_COLUMN_SHARE = 0.4;
/** Setting up the pulse: the multiply-adds for one value of it, and the fixed part of the work, in pulses. */
const PULSE_SETUP = { multiplyAdds: 10, fixedShapes: 64 };
/** Beyond this many multiply-adds for each baseline, the theory curve iterates instead of factoring its matrix. */
const MOST_SOLVE_WORK = 100;

/** How much an engine draws in one realization. */
interface Workload {
  stride: number;
  /** Snapshots that carry the signal: one for each sample, or for each stretch of constant phase. */
  pieces: number;
  /** Further snapshots of noise alone, which give the block engine's covariance its right spread. */
  noiseColumns: number;
}

function workloadOf(scenario: Scenario): Workload {
  const { samples, combiners, signal } = scenario;
  if (scenario.engine !== 'block') return { stride: 1, pieces: samples, noiseColumns: 0 };
  const antennas = scenario.layout.antennas.length;
  const stride = blockStride(scenario);
  const schedules = combiners.filter(isWindowed).map(averagingOf);
  const spansByInterval = new Map<number, number>();
  for (const schedule of schedules) {
    const spans = (samples / schedule.updateEvery) * boundariesPerUpdate(schedule, antennas);
    spansByInterval.set(
      schedule.updateEvery,
      Math.max(spans, spansByInterval.get(schedule.updateEvery) ?? 0),
    );
  }
  const spans = [...spansByInterval.values()].reduce((sum, count) => sum + count, 1);
  const pieces = Math.min(samples, samples / stride + spans);
  const needsNoise = combiners.some((spec) => kindOf(spec).needs === 'covariance');
  const matrices = signal.interferers.length > 0 ? pieces : spans;
  return { stride, pieces, noiseColumns: needsNoise ? Math.min(samples - pieces, matrices * antennas) : 0 };
}

function combinerCost(spec: CombinerSpec, scenario: Scenario, { pieces, noiseColumns }: Workload) {
  const { samples, reportEvery } = scenario;
  const antennas = scenario.layout.antennas.length;
  const outline = outlineOf(scenario, reportEvery);
  const { perSnapshot, perSolve, perUpdate = 0, storage } = kindOf(spec).effort(spec, outline);
  const { updateEvery, window } = isWindowed(spec) ? averagingOf(spec) : { updateEvery: samples, window: 0 };
  const columnShare =
    scenario.signal.interferers.length > 0 || perSnapshot < MATRIX_WORK_PER_ANTENNA * antennas
      ? 1
      : NOISE_COLUMN_SHARE;
  const work =
    perSnapshot * (pieces + columnShare * noiseColumns) +
    (perSolve * samples) / Math.max(updateEvery, reportEvery) +
    (perUpdate * samples) / updateEvery;
  // Late weights are copied into a queue and out of it, but only those that are read.
  const copies = latencyOf(spec) > 0 ? (2 * samples) / Math.max(intervalOf(spec), reportEvery) : 0;
  const slides = window > updateEvery && (window < samples || traitsOf(spec).iterates);
  const kept = slides ? ((pieces + noiseColumns) * Math.min(window, samples)) / samples : 0;
  const rate = storage > CACHED_COMPLEXES ? TIME.multiplyAddFromMemory : TIME.multiplyAdd;
  return {
    seconds: (work + copies * antennas) * rate + (pieces + noiseColumns + copies) * TIME.call,
    bytes: BYTES.complex * storage + kept * snapshotBytes(antennas) + transitBytes(spec, outline),
  };
}

/** What the waveform engine needs beyond the sample engine. */
function waveformCost(scenario: Scenario, reportPoints: number) {
  const { waveform, samples } = scenario;
  if (!waveform) return { seconds: 0, setupSeconds: 0, bytes: 0 };
  const antennas = scenario.layout.antennas.length;
  const sources = 1 + scenario.signal.interferers.length;
  const span = pulseSpan(waveform);
  const cells = (span + 1) * waveform.oversampling;
  const inFlight = spreadOf(residualDelays(scenario));
  const shapes = inFlight > 0 ? antennas : 1;
  const perSample = waveform.oversampling * TIME.complexNormal + 2 * cells * TIME.multiplyAdd + TIME.call;
  const perResponse = 2 * span * TIME.multiplyAdd + TIME.call / 2;
  const responses = reportPoints * scenario.combiners.length * sources;
  return {
    seconds:
      antennas * ((samples + 2 * span) * perSample + responses * perResponse) +
      inFlight * sources * TIME.call,
    setupSeconds:
      (shapes + PULSE_SETUP.fixedShapes) * cells * span * PULSE_SETUP.multiplyAdds * TIME.multiplyAdd,
    bytes:
      BYTES.complex *
      (antennas * gridSymbols(span) * waveform.oversampling +
        shapes * (cells + 4 * span) +
        inFlight * sources),
  };
}

/** The time and memory that a scenario needs, worked out without allocating any. */
export function estimateCost(scenario: Scenario): Cost {
  const antennas = scenario.layout.antennas.length;
  const sources = 1 + scenario.signal.interferers.length;
  const workload = workloadOf(scenario);
  const atmosphere = modelOf(scenario).cost(scenario, workload.stride);
  const columns = columnsOf(scenario);
  const combiners = scenario.combiners.map((spec) => combinerCost(spec, scenario, workload));
  const waveform = waveformCost(scenario, columns.points);

  const perSource = 2 * antennas * TIME.multiplyAdd + TIME.call;
  const drawing =
    workload.pieces * (antennas * (TIME.phasor + TIME.complexNormal) + sources * perSource) +
    workload.noiseColumns * ((antennas / 2) * TIME.complexNormal + TIME.call + (sources - 1) * perSource);
  const scoring =
    columns.points *
      (scenario.combiners.length * sources * perSource + (workload.stride > 1 ? antennas * TIME.phasor : 0)) +
    columns.count * TIME.score;
  const phases =
    atmosphere.secondsPerStart + (scenario.samples / workload.stride) * atmosphere.secondsPerStep;

  const baselines = isTurbulent(scenario.atmosphere) ? antennas ** 2 / 2 : 0;
  const theory =
    CROWDING *
    theoryPoints(scenario, columns.points) *
    ((baselines && TIME.theoryPoint + theoryTime(scenario) * TIME.baseline) +
      baselines * Math.min(antennas / 3, MOST_SOLVE_WORK) * TIME.multiplyAdd);
  const sumsBytes = columns.count * BYTES.column;
  const runBytes =
    atmosphere.bytes +
    waveform.bytes +
    2 * sumsBytes +
    BYTES.antenna * antennas +
    combiners.reduce((sum, { bytes }) => sum + bytes, 0);
  return {
    secondsPerRealization:
      CROWDING *
      (drawing +
        waveform.seconds +
        scoring +
        phases +
        combiners.reduce((sum, { seconds }) => sum + seconds, 0)),
    setupSeconds: atmosphere.setupSeconds + waveform.setupSeconds + theory,
    workerBytes: BYTES.thread + runBytes + BYTES.baseline * baselines,
    mainBytes: 3 * sumsBytes + BYTES.resultPoint * columns.points * scenario.combiners.length,
  };
}
