// The recorded atmosphere: β_k(t) is a measured record, linear between its rows, and the same in every realization.
import type { Address } from '../../kernels/address.ts';
import type { Workspace } from '../../kernels/workspace.ts';
import type { Scenario } from '../../scenario/schema.ts';
import type { AtmosphereCost } from '../cost.ts';
import type { AtmosphereModel, PhaseChange, PhaseStream } from '../model.ts';
import { matchColumns, stepsOf, type Step } from './match-columns.ts';
import { unpackRecord } from './pack.ts';
import type { MeasuredRecord } from './record.ts';
import { recordedChangeOver, recordOf, scaleOf } from './stretch.ts';

const VALUE_BYTES = Float64Array.BYTES_PER_ELEMENT;

/** A record is unpacked once for all the runs of a study, and so is bridged once. */
const bridgedValues = new WeakMap<ArrayBufferLike, Float64Array>();

/** The values with each empty cell on the line between its neighbours in time. At an end, the nearest one is held. */
function bridged({ timesS, values, columns: { length: width } }: MeasuredRecord): Float64Array {
  const known = bridgedValues.get(values.buffer);
  if (known) return known;
  const filled = values.includes(NaN) ? values.slice() : values;
  for (let column = 0; column < width && filled !== values; column++) {
    const at = (row: number) => values[row * width + column];
    let before = -1;
    for (let row = 0; row <= timesS.length; row++) {
      if (row < timesS.length && Number.isNaN(at(row))) continue;
      const [from, to] = [before < 0 ? row : before, row < timesS.length ? row : before];
      const slope = from === to ? 0 : (at(to) - at(from)) / (timesS[to] - timesS[from]);
      for (let empty = before + 1; empty < row; empty++)
        filled[empty * width + column] = at(from) + slope * (timesS[empty] - timesS[from]);
      before = row;
    }
  }
  bridgedValues.set(values.buffer, filled);
  return filled;
}

class RecordedStream implements PhaseStream {
  private readonly workspace: Workspace;
  private readonly timesS: Float64Array;
  private readonly values: Float64Array;
  private readonly width: number;
  private readonly steps: Step[];
  private readonly scale: number;
  private readonly timeOf: (drawn: number) => number;
  /** The antennas' phases at the rows `row` and `row` + 1, and between them. */
  private readonly earlier: Float64Array;
  private readonly later: Float64Array;
  private readonly between: Float64Array;
  private row = 0;
  private drawn = 0;

  constructor(scenario: Scenario, workspace: Workspace, stride: number) {
    const { layout, atmosphere, signal } = scenario;
    const record = unpackRecord(recordOf(scenario));
    this.workspace = workspace;
    this.timesS = record.timesS;
    this.values = bridged(record);
    this.width = record.columns.length;
    this.steps = stepsOf(matchColumns(record.columns, layout.antennas).sources);
    this.scale = scaleOf(scenario);
    this.timeOf = (drawn) => (atmosphere.recordStartS ?? 0) + (drawn * stride) / signal.sampleRateHz;
    this.earlier = new Float64Array(layout.antennas.length);
    this.later = new Float64Array(layout.antennas.length);
    this.between = workspace.reals(layout.antennas.length);
  }

  start(): void {
    this.drawn = 0;
    this.row = 0;
    this.moveTo(this.timeOf(0));
  }

  next(out: Address, rows: number): void {
    const { timesS, earlier, later, between, workspace } = this;
    for (let k = 0; k < rows; k++) {
      // The block engine's last draw may lie beyond the run, and so beyond the record.
      const time = Math.min(this.timeOf(this.drawn++), timesS[timesS.length - 1]);
      if (time > timesS[this.row + 1]) this.moveTo(time);
      const share = (time - timesS[this.row]) / (timesS[this.row + 1] - timesS[this.row]);
      // In this form, a sample that falls on a row has that row's phase to the bit.
      for (let n = 0; n < between.length; n++) between[n] = (1 - share) * earlier[n] + share * later[n];
      workspace.kernels.copyRows(out + k * between.byteLength, between.byteOffset, 1, between.length, 0);
    }
  }

  /** Goes forward to the two rows around a time. It bisects, so a long stride costs little more than a short one. */
  private moveTo(time: number): void {
    let high = this.timesS.length - 1;
    while (high - this.row > 1) {
      const middle = (this.row + high) >> 1;
      if (this.timesS[middle] < time) this.row = middle;
      else high = middle;
    }
    this.readRow(this.row, this.earlier);
    this.readRow(high, this.later);
  }

  private readRow(row: number, phases: Float64Array): void {
    for (const { antenna, from, column, sign } of this.steps)
      phases[antenna] =
        (from === undefined ? 0 : phases[from]) + sign * this.scale * this.values[row * this.width + column];
  }
}

export function recorded(scenario: Scenario): AtmosphereModel {
  return {
    createStream: (workspace, stride) => new RecordedStream(scenario, workspace, stride),
    /** A record is no ensemble. This is its mean over time and columns, which is good enough to plan a run by. */
    changeOver(lagSamples): PhaseChange {
      const change = recordedChangeOver(scenario, lagSamples / scenario.signal.sampleRateHz);
      return { antenna: () => change, baseline: (k, l) => (k === l ? 0 : change) };
    },
  };
}

/** Seconds for each. */
const TIME = { step: 25e-9, phase: 1.5e-9, rowPhase: 10e-9, unpackedByte: 15e-9 };

/** While it is unpacked, a worker holds the record as base64, as text, as numbers, and perhaps bridged. */
const COPIES = 5;

/** The memory that a worker needs for a scenario's record, if it has one. */
export function recordBytes({ atmosphere: { record } }: Scenario): number {
  return record ? COPIES * VALUE_BYTES * record.rows * (1 + record.columns.length) : 0;
}

export function recordedCost(scenario: Scenario, stride: number): AtmosphereCost {
  const { intervalS } = recordOf(scenario);
  const antennas = scenario.layout.antennas.length;
  const rowsPerStep = Math.min(1, stride / scenario.signal.sampleRateHz / intervalS);
  const bytes = recordBytes(scenario);
  return {
    secondsPerStep: TIME.step + antennas * (TIME.phase + rowsPerStep * TIME.rowPhase),
    secondsPerStart: antennas * TIME.rowPhase,
    setupSeconds: (bytes / COPIES) * TIME.unpackedByte,
    bytes,
  };
}
