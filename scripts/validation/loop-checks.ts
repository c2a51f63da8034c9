// Two checks of PhaseUp against the log of a real phasing loop, on one stretch of it.
import { pairsOf } from '#core/analysis/fit/antennas.ts';
import { fitRecord, scenarioToFit } from '#core/analysis/fit/fit-record.ts';
import { StepModel } from '#core/analysis/fit/step-model.ts';
import { packRecord } from '#core/atmosphere/record/pack.ts';
import type { MeasuredRecord } from '#core/atmosphere/record/record.ts';
import { simulate } from '#core/engine/simulate.ts';
import { logSpaced, range } from '#core/numerics/grids.ts';
import { fromDb, radians, toDb } from '#core/numerics/math.ts';

/** The proportional gain in the observatory's software. Its small integral and derivative terms are left out. */
const LOOP_GAIN = 0.75;

/** The real loop locks during these rows. */
export const LOCKING_ROWS = 8;

/** The record already holds the measurement's noise, so the replay adds next to none. */
const REPLAY_SNR_DB = 60;

/** The logs give no geometry or wind. The wind is put midway between along a baseline and across it. */
const HELD = { heightM: 1000, windSpeedMps: 10, windFromDeg: 225 };

/** The effective baselines that are tried, in metres. They span the array's. */
const BASELINES_M = logSpaced(8, 512, 19);

/** At this gain, a row this many back has a weight of 10⁻⁷ in the loop's phase. */
const LOOP_MEMORY = 12;

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const intervalOf = ({ timesS }: MeasuredRecord) => timesS[timesS.length - 1] / (timesS.length - 1);

/** The loss, as a positive number of dB, of the mean of some power efficiencies. */
export const lossOf = (efficiencies: number[]) => -toDb(mean(efficiencies));

/** The efficiency at each row when the engine replays the record, with one sample and one update for each row. */
export function replayedEfficiencies(record: MeasuredRecord): number[] {
  const { sample, combiners } = simulate({
    layout: {
      kind: 'positions',
      antennas: record.columns.map((name, k) => ({ name, eastM: k, northM: 0, upM: 0 })),
    },
    atmosphere: { model: 'recorded', record: packRecord(record) },
    signal: { sampleRateHz: 1 / intervalOf(record), snrDb: REPLAY_SNR_DB },
    combiners: [{ kind: 'simple', updateEvery: 1, window: 1, loopGain: LOOP_GAIN }],
    samples: record.timesS.length - 1,
    reportEvery: 1,
    realizations: 1,
  });
  return range(record.timesS.length).map((row) =>
    fromDb(combiners[0].combiningLossDb.mean[sample.indexOf(row)] ?? NaN),
  );
}

/** Every baseline's first rows, one after another with gaps between, as the record of a single baseline. */
function asOneBaseline(record: MeasuredRecord, rows: number): MeasuredRecord {
  const { length } = record.columns;
  const pairs = pairsOf(length);
  const values = pairs.flatMap(([k, l]) =>
    range(rows).map((row) => record.values[row * length + k] - record.values[row * length + l]),
  );
  const timesS = pairs.flatMap((_, pair) =>
    range(rows).map((row) => (2 * pair * rows + row) * intervalOf(record)),
  );
  return {
    ...record,
    columns: ['B-A'],
    timesS: Float64Array.from(timesS),
    values: Float64Array.from(values),
  };
}

function pairOf(lengthM: number, strength?: number) {
  const antennas = [0, lengthM].map((eastM, k) => ({ name: 'AB'[k], eastM, northM: 0, upM: 0 }));
  return scenarioToFit({ layout: { kind: 'positions', antennas }, atmosphere: { ...HELD, strength } });
}

/**
 * Fits a strength, a noise and one baseline's length to a record's first rows, and gives the loss that the loop would
 * then have. With S the fitted structure function of the rows, and the weight w_i = g (1 − g)^(i − 1) on the row i back,
 *
 *   σ² = Σ w_i S(i) − ½ Σ Σ w_i w_j S(i − j)        efficiency = 1/N + (1 − 1/N) exp(−σ²/2)
 */
export function predictedLoss(record: MeasuredRecord, rows: number) {
  const [stacked, intervalS] = [asOneBaseline(record, rows), intervalOf(record)];
  const [{ lengthM, fit }] = BASELINES_M.map((lengthM) => ({
    lengthM,
    fit: fitRecord(stacked, pairOf(lengthM), { averagingS: intervalS, holdWindSpeed: true, blockS: 1e7 }),
  })).sort((a, b) => a.fit.deviance - b.fit.deviance);
  const covariances = new StepModel(
    { intervalS, rowsPerStep: 1 },
    intervalS,
    range(LOOP_MEMORY + 1),
  ).covariances(pairOf(lengthM, fit.strength));
  // Two antennas' noise, at each of two times.
  const noise = 4 * radians(fit.noiseDeg) ** 2;
  const structure = covariances.map(([lagged], lag) => lag && 2 * (covariances[0][0] - lagged) + noise);
  const weights = range(LOOP_MEMORY).map((k) => LOOP_GAIN * (1 - LOOP_GAIN) ** k);
  const weighted = (term: (k: number) => number) =>
    weights.reduce((sum, weight, k) => sum + weight * term(k), 0);
  const variance = weighted((i) => structure[i + 1] - weighted((j) => structure[Math.abs(i - j)]) / 2);
  const { length } = record.columns;
  return { lengthM, lossDb: lossOf([1 / length + (1 - 1 / length) * Math.exp(-variance / 2)]) };
}
