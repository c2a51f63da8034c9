// Records with known weather, to try the fit on. They are exactly Gaussian, drawn by factoring the covariance of all
// their rows at once, and share with the fit only the theory of the phases at an instant.
import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { PhaseStatistics } from '#core/atmosphere/phase-statistics.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { range } from '#core/numerics/grids.ts';
import { radians } from '#core/numerics/math.ts';
import { RandomStream } from '#core/numerics/random.ts';
import { parseScenario } from '#core/planning/parse.ts';

/** A row's mean is taken over this many instants. */
const INSTANTS = 12;

/** This share of the noise is drawn with the turbulence, to keep the covariance definite where dishes smooth the phase. */
const JOINT_NOISE = 0.5;

export const PAIR = [
  [0, 0],
  [200, 0],
];
export const TRIANGLE = [...PAIR, [60, 170]];
export const LINE = [...PAIR, [-90, 0]];

/** What a fit is told: the array and the source, with the default weather. */
export function siteScenario(places, atmosphere = {}, diameterM = undefined) {
  const antennas = places.map(([eastM, northM], k) => ({
    name: `A${k + 1}`,
    eastM,
    northM,
    upM: 0,
    diameterM,
  }));
  return parseScenario({
    layout: { kind: 'positions', antennas },
    source: { carrierHz: 32e9, elevationDeg: 50, azimuthDeg: 140 },
    atmosphere: { model: 'frozen-flow', ...atmosphere },
    combiners: [{ kind: 'fixed' }],
  });
}

/** Cov(y_a(t + lag), y_b(t)) at each lag in rows, for the rows' phases y against the first antenna. */
function rowCovariances(scenario, { rows, intervalS, averagingS }) {
  const statistics = new PhaseStatistics(scenario);
  const others = range(scenario.layout.antennas.length).slice(1);
  const instants = averagingS > 0 ? INSTANTS : 1;
  return range(rows).map((lag) => {
    const sum = others.map(() => others.map(() => 0));
    for (let apart = 1 - instants; apart < instants; apart++) {
      const { between } = statistics.over(lag * intervalS + (apart * averagingS) / instants);
      const weight = (instants - Math.abs(apart)) / instants ** 2;
      for (const a of others)
        for (const b of others)
          sum[a - 1][b - 1] += (weight * (between(a, 0) + between(0, b) - between(a, b) - between(0, 0))) / 2;
    }
    return sum;
  });
}

/** Returns a function that draws the record of a realization. Each antenna has white noise of `noiseDeg`. */
export function recordDrawer(scenario, { rows, intervalS, averagingS = intervalS, noiseDeg = 0, seed = 1 }) {
  const columns = scenario.layout.antennas.map(({ name }) => name);
  const size = columns.length - 1;
  const lagged = rowCovariances(scenario, { rows, intervalS, averagingS });
  const noiseRad = radians(noiseDeg);
  lagged[0] = lagged[0].map((row, a) =>
    row.map((value, b) => value + (a === b ? 2 : 1) * JOINT_NOISE * noiseRad ** 2),
  );
  const covariance = new Matrix(rows * size, rows * size);
  for (let i = 0; i < rows * size; i++) {
    for (let j = 0; j <= i; j++) {
      const value = lagged[Math.floor(i / size) - Math.floor(j / size)][i % size][j % size];
      covariance.set(i, j, value).set(j, i, value);
    }
  }
  const cholesky = new CholeskyDecomposition(covariance);
  if (!cholesky.isPositiveDefinite()) throw new Error('The rows have a singular covariance.');
  const factor = cholesky.lowerTriangularMatrix.to2DArray();
  const random = new RandomStream(new Workspace(), seed, 'probe');
  return (realization) => {
    random.start(realization);
    const white = factor.map(() => random.normal());
    const phases = factor.map((row) => row.reduce((sum, weight, k) => sum + weight * white[k], 0));
    const values = Float64Array.from({ length: rows * columns.length }, (_, at) => {
      const [row, antenna] = [Math.floor(at / columns.length), at % columns.length];
      return (
        (antenna && phases[row * size + antenna - 1]) +
        Math.sqrt(1 - JOINT_NOISE) * noiseRad * random.normal()
      );
    });
    const timesS = Float64Array.from(range(rows), (row) => row * intervalS);
    return { name: 'Drawn', quantity: 'phase', columns, timesS, values };
  };
}

/** The same record with each value changed by a function of it, its row and its column. */
export function altered(record, change) {
  const { length } = record.columns;
  return {
    ...record,
    values: record.values.map((value, at) => change(value, Math.floor(at / length), at % length)),
  };
}

/** Whether each interval of a fit holds the true value. One that was held, or has no bounds, is left out. */
export function coverage({ estimates, otherWinds }, truth) {
  const within = (key) => {
    const { low, high } = estimates[key];
    return low === null && high === null
      ? undefined
      : truth[key] >= (low ?? 0) && truth[key] <= (high ?? Infinity);
  };
  const clockwise = (from, to) => (to - from + 360) % 360;
  const arcs = [
    estimates.windFromDeg,
    ...otherWinds.map(({ lowDeg, highDeg }) => ({ low: lowDeg, high: highDeg })),
  ];
  return {
    strength: within('strength'),
    windSpeedMps: within('windSpeedMps'),
    windFromDeg:
      estimates.windFromDeg.status === 'fitted'
        ? arcs.some(({ low, high }) => clockwise(low, truth.windFromDeg) <= clockwise(low, high))
        : undefined,
  };
}

/** A record as a file holds it. */
export function recordCsv({ columns, timesS, values }) {
  const rows = [...timesS].map((time, row) => [
    time,
    ...values.subarray(row * columns.length, (row + 1) * columns.length),
  ]);
  return [['time_s', ...columns.map((name) => `${name} (rad)`)], ...rows].map((row) => row.join()).join('\n');
}
