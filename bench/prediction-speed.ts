// How long a whole prediction takes: every window, in every wind. Each case has a layer that is new to the tables.
// The times are those of the thread, so that other work on the machine hardly changes them.
// Usage: node bench/prediction-speed.ts
import { parseScenario } from '#core/planning/parse.ts';
import { predictionOf } from '#core/planning/prediction/predict.ts';
import { MACHINE, report } from './processes.js';

const REPEATS = 7;
const PASS_POINTS = 24;

const SUMPLE = { kind: 'sumple', updateEvery: '1 s', latency: '1 s', loopGain: 'auto' };
const SMI = { kind: 'smi', updateEvery: '1 s', window: '1 s' };
const PLAIN = { source: {}, atmosphere: {} };
const FIELD = {
  source: { azimuthRateDegPerS: 0.3, elevationRateDegPerS: 0.1 },
  atmosphere: { apertureAveraging: true, topWindSpeedMps: 18, topWindFromDeg: 290 },
};
const GOLDSTONE = { kind: 'preset', name: 'dsn-goldstone' };
const hexagon = (count) => ({ kind: 'hexagon', count, diameterM: 12 });

let layers = 0;

function link(layout, { source, atmosphere }, combiners, elevationDeg = 30) {
  return parseScenario({
    layout,
    source: { carrierHz: 32e9, elevationDeg, ...source },
    atmosphere: { model: 'frozen-flow', heightM: 2000 + layers++, ...atmosphere },
    signal: { sampleRateHz: 1e6, snrDb: -20 },
    combiners,
    engine: 'block',
    samples: '1 min',
  });
}

function time(work, limitMs, scenariosOf) {
  const times = Array.from({ length: REPEATS }, () => {
    const scenarios = scenariosOf();
    const started = process.threadCpuUsage();
    scenarios.forEach((scenario) => predictionOf(scenario));
    const { user, system } = process.threadCpuUsage(started);
    return (user + system) / 1000;
  });
  const median = times.toSorted((a, b) => a - b)[REPEATS >> 1];
  report(
    work,
    `${median.toFixed(0)} ms`,
    `under ${limitMs} ms`,
    `median; the first took ${times[0].toFixed(0)} ms`,
  );
}

console.log(MACHINE);
time('Goldstone, SUMPLE', 100, () => [link(GOLDSTONE, PLAIN, [SUMPLE])]);
time('Goldstone, with dishes, shear and slew', 100, () => [link(GOLDSTONE, FIELD, [SUMPLE])]);
time('64 antennas, SUMPLE and SMI', 100, () => [link(hexagon(64), PLAIN, [SUMPLE, SMI])]);
time('64 antennas, with dishes, shear and slew', 100, () => [link(hexagon(64), FIELD, [SUMPLE, SMI])]);
time('64 antennas, separable AR', 100, () => [
  link(hexagon(64), { source: {}, atmosphere: { model: 'separable-ar' } }, [SUMPLE, SMI]),
]);
time('8,192 antennas, with dishes, shear and slew', 500, () => [link(hexagon(8192), FIELD, [SUMPLE])]);
time(`${PASS_POINTS} elevations at Goldstone, likewise`, 1000, () =>
  Array.from({ length: PASS_POINTS }, (_, k) => link(GOLDSTONE, FIELD, [SUMPLE], 10 + 3 * k)),
);
