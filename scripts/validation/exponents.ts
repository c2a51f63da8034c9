// The model's exponents of the rms phase, beside published ones. All are at zenith but for the air mass.
import { scenarioToFit } from '#core/analysis/fit/fit-record.ts';
import { PhaseStatistics } from '#core/atmosphere/phase-statistics.ts';
import { radians } from '#core/numerics/math.ts';

const LAYERS = {
  'Default: 2 km, outer scale 6 km': {},
  '1 km, no outer scale': { heightM: 1000, outerScaleM: 1e7 },
  '600 m, no outer scale': { heightM: 600, outerScaleM: 1e7 },
};

/** On a baseline from west to east, along the default wind of 10 m/s, with the source 45° from its line. */
function statistics(atmosphere: object, lengthM: number, elevationDeg = 90): PhaseStatistics {
  const antennas = [0, lengthM].map((eastM, k) => ({ name: 'AB'[k], eastM, northM: 0, upM: 0 }));
  const source = { elevationDeg, azimuthDeg: 45 };
  return new PhaseStatistics(scenarioToFit({ layout: { kind: 'positions', antennas }, source, atmosphere }));
}

/** The slope of ln rms against ln x, between two values of x. */
const exponent = (variance: (x: number) => number, from: number, to: number) =>
  Math.log(variance(to) / variance(from)) / Math.log(to / from) / 2;

const inSpace = (fromM: number, toM: number) => (layer: object) =>
  exponent((lengthM) => statistics(layer, lengthM).structure(0, 1), fromM, toM);

const inTime = (layer: object) =>
  exponent((seconds) => statistics(layer, 300).over(seconds).baseline(0, 1), 1, 10);

const inAirMass = (layer: object) =>
  exponent((mass) => statistics(layer, 300, Math.asin(1 / mass) / radians(1)).structure(0, 1), 1, 2);

const PUBLISHED: [string, string, (layer: object) => number][] = [
  ['Baseline, 300–600 m', '0.59 (ALMA Memo 529); about 0.6 (Matsushita et al. 2017)', inSpace(300, 600)],
  ['Baseline, 1–10 km', '0.2–0.3 (Matsushita et al. 2017)', inSpace(1000, 10_000)],
  ['Baseline, 1–35 km', '0.7 (Armstrong and Sramek 1982)', inSpace(1000, 35_000)],
  ['Time, 1–10 s on 300 m', '0.62 (ALMA Memo 529)', inTime],
  ['Air mass, 1–2 on 300 m', '0.5 (MMA Memo 127)', inAirMass],
];

export function exponentTable(): string[][] {
  return [
    ['Against', 'Published', ...Object.keys(LAYERS)],
    ...PUBLISHED.map(([against, published, of]) => [
      against,
      published,
      ...Object.values(LAYERS).map((layer) => of(layer).toFixed(2)),
    ]),
  ];
}
