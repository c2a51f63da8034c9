// What aperture averaging, wind shear and slew cost, as ratios between whole processes: node bench/dishes.js
// It takes about a minute on an otherwise idle machine.
import { compare, measure } from './rounds.js';
import { MACHINE, phaseup } from './processes.js';

/** A satellite in low orbit, seen through 34 m dishes and a wind that veers with height. */
const EFFECTS = {
  source: { elevationRateDegPerS: 0.4, azimuthRateDegPerS: -0.6 },
  atmosphere: { apertureAveraging: true, topWindSpeedMps: 18, topWindFromDeg: 290 },
};

/** SUMPLE is among the cheapest combiners, so the atmosphere's share of the time is large. */
function run({ source, atmosphere }, { count = 64, ...changes } = {}) {
  return phaseup({
    layout: { kind: 'grid', count, diameterM: 34 },
    source: { carrierHz: 32e9, elevationDeg: 45, ...source },
    atmosphere: { model: 'frozen-flow', ...atmosphere },
    combiners: [{ kind: 'sumple', updateEvery: 100 }],
    samples: 2000,
    reportEvery: 33,
    realizations: 1024,
    ...changes,
  });
}

const BLOCK = {
  engine: 'block',
  signal: { sampleRateHz: 1e6 },
  combiners: [{ kind: 'sumple', updateEvery: '1 s' }],
  samples: '60 s',
  reportEvery: undefined,
};

console.log(MACHINE);
const runs = measure({
  plain: () => run({}),
  all: () => run(EFFECTS),
  plainBlock: () => run({}, BLOCK),
  allBlock: () => run(EFFECTS, BLOCK),
  wide: () => run(EFFECTS, { count: 256 }),
  long: () => run(EFFECTS, { samples: 200_000, reportEvery: 3333, realizations: 16 }),
  short: () => run(EFFECTS, { realizations: 16 }),
});
compare('All three over plain, sample engine', '≤ 1.3×', runs.all, runs.plain);
compare('All three over plain, block engine', '≤ 1.3×', runs.allBlock, runs.plainBlock);
compare('All three, 256 antennas over 64', '≤ about 4×', runs.wide, runs.all);
compare('All three, 100 times the duration: memory', 'about 1×', runs.long, runs.short, { key: 'megabytes' });
