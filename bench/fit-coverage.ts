// How often the fit's 95% intervals hold the truth, and how often it calls a record unfit, on drawn records.
// Usage: node bench/fit-coverage.ts
import { fitRecord } from '#core/analysis/fit/fit-record.ts';
import { drawer, withRate } from '#core/atmosphere/probe.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { range } from '#core/numerics/grids.ts';
import {
  altered,
  coverage,
  LINE,
  PAIR,
  recordDrawer,
  siteScenario,
  TRIANGLE,
} from '../test/support/drawn-records.ts';
import { MACHINE } from './processes.js';

const TRUTH = { strength: 1.5e-7, windSpeedMps: 7, windFromDeg: 235 };

/** The method was never revised while these draws were watched. After a revision that was, move on to other seeds. */
const SEED = 1000;
const KEYS = Object.keys(TRUTH);
const UNEVEN = [...PAIR, [20, 50]];

/** One baseline's direction is held, so it is told the true one. */
const TOLD = { windFromDeg: TRUTH.windFromDeg };

/** A tenth of the rows empty, one gap with a slip across it, and a drift. */
const spoiled = (record) =>
  altered(record, (value, row, column) =>
    Math.sin(row * row) > 0.95 || (row >= 200 && row < 230)
      ? NaN
      : value + column * (row >= 230 ? 6 : 0) + 0.01 * row * column,
  );

/** Another quadratic for each 600 s, which is all that taking each block's best one does. */
const byBlocks = (record) =>
  altered(
    record,
    (value, row, column) => value + column * Math.cos(Math.floor(row / 200)) * ((row % 200) / 50) ** 2,
  );

const CASES = [
  {
    name: 'Three antennas, 400 rows of 3 s',
    places: TRIANGLE,
    draws: 70,
    rows: 400,
    intervalS: 3,
    noiseDeg: 0.7,
    options: { averagingS: 3 },
  },
  {
    name: 'The same with gaps, a slip and a drift',
    places: TRIANGLE,
    draws: 50,
    rows: 400,
    intervalS: 3,
    noiseDeg: 0.7,
    options: { averagingS: 3 },
    change: spoiled,
  },
  {
    name: 'Three in a line, 300 rows of 3 s',
    places: LINE,
    draws: 40,
    rows: 300,
    intervalS: 3,
    noiseDeg: 0.7,
    options: { averagingS: 3 },
  },
  {
    name: 'Three antennas, 40 rows of 30 s',
    places: TRIANGLE,
    draws: 40,
    rows: 40,
    intervalS: 30,
    noiseDeg: 2,
    options: { averagingS: 30 },
  },
  {
    name: 'One baseline, averaging not told',
    places: PAIR,
    draws: 200,
    rows: 600,
    intervalS: 3,
    noiseDeg: 0.5,
  },
  {
    name: 'One baseline, a quadratic in each 600 s',
    places: PAIR,
    draws: 200,
    rows: 800,
    intervalS: 3,
    averagingS: 1,
    noiseDeg: 1,
    options: { averagingS: 1, trend: 'quadratic', trendBlockS: 600 },
    change: byBlocks,
  },
  {
    name: '34 m dishes, 1,200 noisy rows of 0.5 s',
    places: PAIR,
    diameterM: 34,
    draws: 150,
    rows: 1200,
    intervalS: 0.5,
    noiseDeg: 3,
    options: { averagingS: 0.5 },
  },
];

const FAULTS = {
  'Two columns swapped': (record) => ({ ...record, columns: ['A2', 'A1', 'A3'] }),
  'A 40 s tone of 17° in one antenna': (record) =>
    altered(
      record,
      (value, row, column) => value + (column === 1 ? 0.3 * Math.sin((2 * Math.PI * 3 * row) / 40) : 0),
    ),
  'A jump of 90° in one antenna': (record) =>
    altered(record, (value, row, column) => value + (column === 1 && row > 200 ? Math.PI / 2 : 0)),
};

const share = (hits, count) => (count ? `${hits}/${count} ${((100 * hits) / count).toFixed(1)}%` : '-');
const print = (cells) =>
  console.log(cells.map((cell, k) => (k ? cell.padStart(15) : cell.padEnd(42))).join(''));

function report(name, fits) {
  const covered = fits.map((fit) => coverage(fit, TRUTH));
  const called = (verdict) =>
    share(fits.filter(({ quality }) => quality.verdict === verdict).length, fits.length);
  const rates = KEYS.map((key) => {
    const known = covered.map((each) => each[key]).filter((each) => each !== undefined);
    return share(known.filter(Boolean).length, known.length);
  });
  print([name, ...rates, called('rough'), called('poor')]);
  return fits;
}

console.log(MACHINE);
print(['', 'Strength', 'Wind speed', 'Direction', 'Called rough', 'Called poor']);
const all = CASES.flatMap(
  ({ name, places, diameterM, draws, options, change = (record) => record, ...rows }, place) => {
    const dishes = { apertureAveraging: Boolean(diameterM) };
    const draw = recordDrawer(siteScenario(places, { ...TRUTH, ...dishes }, diameterM), {
      ...rows,
      seed: SEED + place,
    });
    const told = siteScenario(places, { ...dishes, ...(places === PAIR && TOLD) }, diameterM);
    return report(
      name,
      range(draws).map((k) => fitRecord(change(draw(k)), told, options)),
    );
  },
);
report('All', all);

// A run's frozen flow is a sum of some hundreds of waves. Only the ensemble of its realizations is Gaussian.
const [ROWS, WAVE_DRAWS, FAULT_DRAWS] = [3600, 30, 15];
const waves = drawer(new Workspace(), withRate({ ...siteScenario(TRIANGLE, TRUTH), seed: SEED }, 1), ROWS);
const exported = {
  name: 'Run',
  quantity: 'phase',
  columns: ['A1', 'A2', 'A3'],
  timesS: Float64Array.from(range(ROWS)),
};
report(
  "An hour of a run's own phases",
  range(WAVE_DRAWS).map((k) =>
    fitRecord({ ...exported, values: waves(k) }, siteScenario(TRIANGLE), { averagingS: 0 }),
  ),
);

const sound = recordDrawer(siteScenario(UNEVEN, TRUTH), {
  rows: 500,
  intervalS: 3,
  noiseDeg: 0.7,
  seed: SEED,
});
for (const [name, change] of Object.entries(FAULTS))
  report(
    name,
    range(FAULT_DRAWS).map((k) => fitRecord(change(sound(k)), siteScenario(UNEVEN), { averagingS: 3 })),
  );

const { user, system } = process.cpuUsage();
console.log(`${((user + system) / 1e6).toFixed(0)} s of processor time`);
