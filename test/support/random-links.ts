// Seeded random links on which to hold the prediction against the engine. Nothing here consults the prediction.
import { buildResult } from '#core/engine/build-result.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { withWorkspace } from '#core/kernels/workspace.ts';
import { RandomStream } from '#core/numerics/random.ts';
import { estimateCost } from '#core/planning/cost.ts';
import { parseScenario } from '#core/planning/parse.ts';

/** The promise: below this loss, a prediction is within the larger of these two errors of the engine. */
export const PROMISE = { belowDb: 0.5, share: 0.2, leastDb: 0.01 };

export const allowedErrorDb = (lossDb) => Math.max(PROMISE.leastDb, PROMISE.share * Math.abs(lossDb));

function diceOf(stream) {
  const between = (from, to) => from + (to - from) * stream.uniform();
  return {
    between,
    scale: (from, to) => from * (to / from) ** stream.uniform(),
    chance: (share) => stream.uniform() < share,
    pick: (choices) => choices[Math.floor(between(0, choices.length))],
  };
}

/** Two to eight dishes anywhere within a kilometre, often unequal, or a regular array of up to 64. */
function randomLayout({ between, scale, chance, pick }) {
  const diameterM = pick([3, 12, 18, 34]);
  if (chance(0.5)) {
    const count = Math.round(scale(4, 64));
    const kind = pick(['line', 'grid', 'hexagon']);
    return { count, layout: { kind, count, diameterM, spacingM: diameterM * scale(1.5, 10) } };
  }
  const count = pick([2, 2, 3, 3, 4, 4, 5, 6, 8]);
  const [reach, isMixed] = [scale(4 * diameterM, 500), chance(0.5)];
  const antennas = Array.from({ length: count }, () => ({
    eastM: between(-reach, reach),
    northM: between(-reach, reach),
    upM: between(0, reach / 20),
    diameterM: diameterM * (isMixed ? pick([0.5, 1, 1, 2]) : 1),
  }));
  return { count, layout: { kind: 'positions', antennas } };
}

function randomSky({ between, scale, chance, pick }) {
  const model = chance(0.85) ? 'frozen-flow' : 'separable-ar';
  const isFlow = model === 'frozen-flow';
  const source = {
    carrierHz: pick([8.4e9, 26e9, 32e9]),
    elevationDeg: between(15, 90),
    azimuthDeg: between(0, 360),
    ...(isFlow &&
      chance(0.25) && { azimuthRateDegPerS: between(-0.5, 0.5), elevationRateDegPerS: between(-0.2, 0.2) }),
  };
  const atmosphere = {
    model,
    strength: scale(6e-8, 5e-7),
    heightM: scale(1000, 3000),
    outerScaleM: scale(1000, 10_000),
    windSpeedMps: scale(3, 25),
    windFromDeg: between(0, 360),
    apertureAveraging: isFlow && chance(0.5),
    ...(isFlow && chance(0.35) && { topWindSpeedMps: scale(5, 35), topWindFromDeg: between(0, 360) }),
  };
  return { source, atmosphere };
}

/** A combiner that averages about `memory` samples. */
function randomCombiner({ between, scale, chance, pick }, memory) {
  const kind = pick([
    'sumple',
    'sumple',
    'sumple',
    'simple',
    'simple',
    'eigen',
    'matched',
    'smi',
    'smi',
    'fixed',
  ]);
  if (kind === 'fixed') return { kind, phasedBy: pick(['geometry', 'start']) };
  const latency = chance(0.4) ? Math.round(memory * scale(0.1, 3)) : 0;
  const perWindow = chance(0.6) ? 1 : scale(0.5, 6);
  if (kind === 'sumple' || kind === 'simple') {
    const loopGain = pick([1, 'auto', scale(0.1, 1)]);
    const window = Math.ceil(loopGain === 'auto' ? memory : (memory * loopGain) / (2 - loopGain));
    return { kind, window, updateEvery: Math.max(2, Math.round(window / perWindow)), latency, loopGain };
  }
  const timing = { kind, window: memory, updateEvery: Math.max(2, Math.round(memory / perWindow)), latency };
  if (kind === 'eigen') return timing;
  return {
    ...timing,
    ...(chance(0.3) && { forgetting: Math.exp(-2 / memory), window: Math.round(memory * between(1, 4)) }),
    ...(kind === 'smi' && chance(0.3) && { loading: scale(0.3, 30) }),
  };
}

/**
 * One link with one combiner, whose memory is 0.05 to 5 s. Most have a signal that leaves 0.005 to 0.4 dB to noise by
 * the rule of thumb; the rest a stronger one, of up to 10 dB. It lasts 80 updates, and longer for a slow loop.
 */
export function randomLink(seed) {
  return withWorkspace((workspace) => {
    const dice = diceOf(new RandomStream(workspace, seed, 'probe'));
    const { count, layout } = randomLayout(dice);
    const sampleRateHz = Math.round(dice.scale(300, 3e6));
    const memory = Math.max(20, Math.round(sampleRateHz * dice.scale(0.05, 5)));
    const combiner = randomCombiner(dice, memory);
    // The rule: the noise is (1 + 1/q_ref)/(K q), where the reference of a blind combiner is noisy.
    const product = memory * dice.scale(0.001, 0.1);
    const references = { sumple: count - 1, eigen: count, simple: 1 }[combiner.kind] ?? Infinity;
    const faint = (1 + Math.sqrt(1 + (4 * product) / references)) / (2 * product);
    const snr = dice.chance(0.3) ? Math.max(faint, dice.scale(0.01, 10)) : faint;
    const { updateEvery = memory / 80, window = 0, loopGain } = combiner;
    const updates = 80 + (loopGain < 1 ? 10 / loopGain : 0);
    return parseScenario({
      layout,
      ...randomSky(dice),
      signal: {
        sampleRateHz,
        snrDb: 10 * Math.log10(snr),
        modulation: dice.pick(['tone', 'bpsk', 'qpsk', '16qam']),
      },
      combiners: [combiner],
      engine: 'block',
      samples: Math.ceil(updates * updateEvery + 4 * window),
      seed,
    });
  });
}

const FIRST_REALIZATIONS = 8;

/**
 * The engine's steady state. After a trial, it runs enough realizations for a standard error of `precision`
 * times the allowed error, if those fit in `mostSeconds` by the cost model, which is the same on any machine.
 */
export function measureLoss(scenario, precision, mostSeconds) {
  return withWorkspace((workspace) => {
    const simulation = new Simulation(scenario, workspace);
    const steadyOf = (first, count) => {
      const { combiners, realizations } = buildResult(scenario, simulation.run(first, count));
      return { ...combiners[0].steadyState, realizations };
    };
    const trial = steadyOf(0, FIRST_REALIZATIONS);
    const wanted = FIRST_REALIZATIONS * (trial.stderrDb / (precision * allowedErrorDb(trial.lossDb))) ** 2;
    const affordable = mostSeconds / estimateCost(scenario).secondsPerRealization;
    return steadyOf(0, Math.ceil(Math.max(3 * FIRST_REALIZATIONS, Math.min(wanted, affordable))));
  });
}
