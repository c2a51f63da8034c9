// A record's baseline phases on an even grid of times, in stretches with no long gap.
import { GAP_INTERVALS, usualIntervalS, type MeasuredRecord } from '../../atmosphere/record/record.ts';
import type { FitAntennas } from './antennas.ts';
import { meanOf, sumOf } from '../../numerics/sums.ts';

/** Phases in radians, step after step, one for each baseline. A step that is missing is NaN. */
export interface Stretch {
  startS: number;
  steps: number;
  phases: Float64Array;
}

export interface Series {
  baselines: number;
  /** The record's mean time from one row to the next, gaps apart. */
  intervalS: number;
  /** The rms departure of that time from its mean, as a share of it. */
  jitter: number;
  /** A step is the mean of this many rows. */
  rowsPerStep: number;
  stepS: number;
  stretches: Stretch[];
}

const USUAL_WIND_MPS = 10;

/**
 * Rows are averaged until a usual wind takes `perCrossing` steps to cross a baseline. The few dozen steps that the fit
 * looks back then span the crossing at most speeds. A short record is averaged less, to keep the `wanted` steps.
 */
const USUAL_STEPS = { perCrossing: 8, wanted: 256 };

/**
 * The fastest changes are the most numerous, so they rule the likelihood, though they say least about the wind. Where
 * the model misfits they can turn the wind right round, and these longer steps leave them out.
 */
export const LONG_STEPS = { perCrossing: 1, wanted: 110 };

const WANTED_STEPS_IN_TREND_BLOCK = 64;

/** In a mean of this many rows or more, a missing one is interpolated. That changes its variance by about 1% or less. */
const LEAST_ROWS_TO_FILL = 3;

/** A hole of up to two rows, or an eighth of a step, is passed over. Across a longer one the phase may have slipped. */
export const longestHole = (rowsPerStep: number) => Math.max(2, rowsPerStep / 8);

const rowsIn = (intervals: number) => (intervals > GAP_INTERVALS ? Math.round(intervals) : 1);

function clockOf(record: MeasuredRecord): Pick<Series, 'intervalS' | 'jitter'> {
  const usual = usualIntervalS(record);
  const steps = record.timesS
    .subarray(1)
    .map((time, row) => time - record.timesS[row])
    .filter((step) => rowsIn(step / usual) === 1);
  const intervalS = meanOf(steps);
  const variance = steps.reduce((sum, step) => sum + (step - intervalS) ** 2, 0) / steps.length;
  return { intervalS, jitter: Math.sqrt(variance) / intervalS };
}

function averaged(rows: number[], baselines: number, rowsPerStep: number): Omit<Stretch, 'startS'> {
  const steps = Math.floor(rows.length / baselines / rowsPerStep);
  const phases = new Float64Array(steps * baselines);
  for (let row = 0; row < steps * rowsPerStep; row++) {
    const at = Math.floor(row / rowsPerStep) * baselines;
    for (let b = 0; b < baselines; b++) phases[at + b] += (rows[row * baselines + b] - rows[b]) / rowsPerStep;
  }
  return { steps, phases };
}

interface Reading {
  antennas: FitAntennas;
  radiansPerValue: number;
  trendBlockS?: number;
}

function stretchesOf(
  { timesS, values, columns }: MeasuredRecord,
  { antennas, radiansPerValue, trendBlockS }: Reading,
  intervalS: number,
  rowsPerStep: number,
): Stretch[] {
  const sums = antennas.baselines.map((sum) => [...sum]);
  const stretches: Stretch[] = [];
  let rows: number[] = [];
  let [startS, block, advance] = [0, 0, 0];
  const close = () => {
    if (rows.length > 0) stretches.push({ startS, ...averaged(rows, sums.length, rowsPerStep) });
    rows = [];
  };
  const blockAt = (timeS: number) => (trendBlockS ? Math.floor(timeS / trendBlockS) : 0);
  timesS.forEach((timeS, row) => {
    if (row > 0) advance += rowsIn((timeS - timesS[row - 1]) / intervalS);
    const phases = sums.map(
      (terms) =>
        radiansPerValue *
        terms.reduce((sum, [k, factor]) => sum + factor * values[row * columns.length + k], 0),
    );
    // A row on the edge between two blocks may have had either one's trend taken from it.
    const isOnEdge = blockAt(timeS - intervalS / 2) !== blockAt(timeS + intervalS / 2);
    if (isOnEdge || phases.some(Number.isNaN)) return;
    if (advance - 1 > longestHole(rowsPerStep) || blockAt(timeS) !== block) close();
    if (rows.length === 0) [startS, block, advance] = [timeS, blockAt(timeS), 1];
    const before = rows.slice(-sums.length);
    for (let missing = 1; missing < advance; missing++) {
      const share = rowsPerStep < LEAST_ROWS_TO_FILL ? NaN : missing / advance;
      rows.push(...phases.map((phase, b) => before[b] + share * (phase - before[b])));
    }
    rows.push(...phases);
    advance = 0;
  });
  close();
  return stretches.filter(({ steps }) => steps > 0);
}

/** The length, in steps, of the stretch in which a typical step lies. */
export function typicalSteps(stretches: Stretch[]): number {
  const lengths = stretches.map(({ steps }) => steps).sort((a, b) => a - b);
  let half = sumOf(lengths) / 2;
  return lengths.find((steps) => (half -= steps) <= 0) ?? 0;
}

export function seriesOf(record: MeasuredRecord, reading: Reading, pace = USUAL_STEPS): Series {
  const { intervalS, jitter } = clockOf(record);
  const { antennas, trendBlockS = Infinity } = reading;
  const wantedS = Math.min(
    antennas.spacingM / (USUAL_WIND_MPS * pace.perCrossing),
    trendBlockS / WANTED_STEPS_IN_TREND_BLOCK,
  );
  for (let wanted = Math.min(wantedS / intervalS, record.timesS.length / pace.wanted); ; wanted /= 2) {
    const rowsPerStep = wanted < LEAST_ROWS_TO_FILL ? 1 : Math.floor(wanted);
    const stretches = stretchesOf(record, reading, intervalS, rowsPerStep);
    // Frequent gaps leave stretches too short for steps of this length.
    if (rowsPerStep > 1 && typicalSteps(stretches) < WANTED_STEPS_IN_TREND_BLOCK / 2) continue;
    const stepS = rowsPerStep * intervalS;
    return { baselines: antennas.baselines.length, intervalS, jitter, rowsPerStep, stepS, stretches };
  }
}
