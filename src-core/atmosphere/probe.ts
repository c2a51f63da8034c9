import { createAtmosphere } from './create-atmosphere.ts';
import type { Workspace } from '../kernels/workspace.ts';
import type { Antenna } from '../scenario/layout.ts';
import type { Scenario } from '../scenario/schema.ts';

/** The models that draw phases from the layer's statistics. */
export type TurbulentModel = 'frozen-flow' | 'separable-ar';

export function withAtmosphere(scenario: Scenario, changes: Partial<Scenario['atmosphere']>): Scenario {
  return { ...scenario, atmosphere: { ...scenario.atmosphere, ...changes } };
}

export function withRate(scenario: Scenario, sampleRateHz: number): Scenario {
  return { ...scenario, signal: { ...scenario.signal, sampleRateHz } };
}

export function withoutSlew(scenario: Scenario): Scenario {
  return { ...scenario, source: { ...scenario.source, elevationRateDegPerS: 0, azimuthRateDegPerS: 0 } };
}

/** An antenna that needs no name. */
export type Probe = Omit<Antenna, 'name'>;

/** A lone antenna is given a partner at the paper's spacing. */
const LONE_BASELINE_M = 50;

/** The baseline that stands for the array in charts: that between its first two antennas. */
export function firstPair({ layout }: Scenario): [Probe, Probe] {
  const [first, second = { ...first, eastM: first.eastM + LONE_BASELINE_M }] = layout.antennas;
  return [first, second];
}

/** The same sky under one model, over other antennas. */
export function probe(scenario: Scenario, model: TurbulentModel, positions: Probe[]): Scenario {
  const antennas = positions.map((position) => ({ name: '', ...position }));
  return { ...withAtmosphere(scenario, { model }), layout: { kind: 'positions', antennas } };
}

/** Draws a realization's first rows with the engine's own generator. Each call overwrites the last. */
export function drawer(
  workspace: Workspace,
  scenario: Scenario,
  rows: number,
  stride = 1,
): (realization: number) => Float64Array {
  const stream = createAtmosphere(scenario).createStream(workspace, stride);
  const phases = workspace.reals(rows * scenario.layout.antennas.length);
  return (realization) => {
    stream.start(realization);
    stream.next(phases.byteOffset, rows);
    return phases;
  };
}
