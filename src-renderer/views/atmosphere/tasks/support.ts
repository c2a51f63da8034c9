import type { Position } from '#core/array/geometry.ts';
import { createAtmosphere } from '#core/atmosphere/create-atmosphere.ts';
import type { Workspace } from '#core/kernels/workspace.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import type { Model } from '../models.ts';

export function range(length: number): number[] {
  return Array.from({ length }, (_, k) => k);
}

export function logSpaced(from: number, to: number, count: number): number[] {
  return range(count).map((k) => from * (to / from) ** (k / (count - 1)));
}

export function withAtmosphere(scenario: Scenario, changes: Partial<Scenario['atmosphere']>): Scenario {
  return { ...scenario, atmosphere: { ...scenario.atmosphere, ...changes } };
}

export function withRate(scenario: Scenario, sampleRateHz: number): Scenario {
  return { ...scenario, signal: { ...scenario.signal, sampleRateHz } };
}

/** The same sky under one model, over other antennas. */
export function probe(scenario: Scenario, model: Model, positions: Position[]): Scenario {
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
