// How closely frozen flow's drawn phases follow the structure function, and how Gaussian they are.
// Usage: node bench/atmosphere-accuracy.ts [REALIZATIONS]
import { toward } from '#core/array/geometry.ts';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import { drift, offsetToward } from '#core/atmosphere/geometry.ts';
import { Screen } from '#core/atmosphere/screen.ts';
import { structureFunction } from '#core/atmosphere/structure-function.ts';
import { Workspace } from '#core/kernels/workspace.ts';
import { parseScenario } from '#core/planning/parse.ts';

const realizations = Number(process.argv[2] ?? 20_000);
const DISTANCES_M = [0.01, 0.1, 1, 10, 100, 1000, 10_000];
const BASELINE_AZIMUTH_DEG = 90;
const ROWS = 64;

function printRow(label: string, values: number[]): void {
  console.log(`  ${label.padEnd(16)}${values.map((value) => value.toFixed(3)).join('  ')}`);
}

function study(elevationDeg: number, lag: number): void {
  const antennas = [0, ...DISTANCES_M].map((distance) => toward(BASELINE_AZIMUTH_DEG, distance));
  const scenario = parseScenario({
    layout: { kind: 'positions', antennas },
    source: { elevationDeg },
    atmosphere: { model: 'frozen-flow', windFromDeg: 200 },
  });
  const workspace = new Workspace();
  const stream = createAtmosphere(scenario).createStream(workspace, 1);
  const phases = workspace.reals(ROWS * antennas.length);
  const moments = DISTANCES_M.map(() => ({ second: 0, fourth: 0 }));
  for (let realization = 0; realization < realizations; realization++) {
    stream.start(realization);
    stream.next(phases.byteOffset, ROWS);
    moments.forEach((sums, k) => {
      const square = (phases[lag * antennas.length + k + 1] - phases[0]) ** 2;
      sums.second += square / realizations;
      sums.fourth += (square * square) / realizations;
    });
  }
  const moved = drift(scenario, lag / scenario.signal.sampleRateHz);
  const ratios = DISTANCES_M.map((distance, k) => {
    const { along, across } = offsetToward(scenario, BASELINE_AZIMUTH_DEG, distance);
    return (
      moments[k].second /
      structureFunction(scenario, { along: along - moved.along, across: across - moved.across })
    );
  });
  const kurtoses = moments.map(({ second, fourth }) => fourth / second ** 2);
  console.log(`${elevationDeg}° elevation, lag ${lag}`);
  printRow('drawn / theory', ratios);
  printRow('kurtosis', kurtoses);
}

/** One realization's average over all places and times follows from its waves, with no sampling error. */
function studyWaves(elevationDeg: number): void {
  const sky = parseScenario({ source: { elevationDeg }, atmosphere: { model: 'frozen-flow' } });
  const screen = new Screen(new Workspace(), sky, sky.seed, 0);
  const truths = DISTANCES_M.map((along) => structureFunction(sky, { along, across: 0 }));
  const moments = DISTANCES_M.map(() => ({ first: 0, second: 0 }));
  for (let realization = 0; realization < realizations; realization++) {
    screen.draw(realization);
    moments.forEach((sums, k) => {
      const ratio =
        screen.amplitude.reduce(
          (sum, amplitude, wave) =>
            sum + 2 * (amplitude * Math.sin(Math.PI * screen.along[wave] * DISTANCES_M[k])) ** 2,
          0,
        ) / truths[k];
      sums.first += ratio / realizations;
      sums.second += (ratio * ratio) / realizations;
    });
  }
  console.log(`${elevationDeg}° elevation, a realization's own average`);
  printRow(
    'mean / theory',
    moments.map(({ first }) => first),
  );
  printRow(
    'scatter',
    moments.map(({ first, second }) => Math.sqrt(second - first * first)),
  );
}

const errors = [2, 24].map((variance) => Math.sqrt(variance / realizations).toFixed(3));
console.log(
  `Baselines of ${DISTANCES_M.join(', ')} m. Standard errors: ratio ${errors[0]}, kurtosis ${errors[1]}.`,
);
for (const elevationDeg of [90, 25, 5]) for (const lag of [0, 37]) study(elevationDeg, lag);
for (const elevationDeg of [90, 5]) studyWaves(elevationDeg);
