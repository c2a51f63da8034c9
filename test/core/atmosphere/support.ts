import { expect } from 'vitest';
import { Workspace } from '#core/kernels/workspace.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { drawer } from '#core/atmosphere/probe.ts';

export const sampler = (...args) => drawer(new Workspace(), ...args);

/** Antennas are given as [east, north, up?]. */
export function scenarioOf(model, { antennas = [[0, 0]], rateHz = 100, source = {}, ...atmosphere } = {}) {
  return parseScenario({
    layout: { kind: 'positions', antennas: antennas.map(([eastM, northM, upM]) => ({ eastM, northM, upM })) },
    source,
    atmosphere: { model, ...atmosphere },
    signal: { sampleRateHz: rateHz },
  });
}

/** Checks that each of `measure`'s values has its expected mean, within 4 standard errors and `bias`. */
export function expectMeans(realizations, measure, expected, bias = 0) {
  const draws = Array.from({ length: realizations }, (_, realization) => measure(realization));
  expected.forEach((truth, k) => {
    const mean = draws.reduce((sum, draw) => sum + draw[k], 0) / realizations;
    const variance = draws.reduce((sum, draw) => sum + (draw[k] - mean) ** 2, 0) / (realizations - 1);
    const tolerance = 4 * Math.sqrt(variance / realizations) + bias * Math.abs(truth);
    expect(tolerance, `value ${k} is too noisy to test`).toBeLessThan(0.3 * Math.abs(truth));
    expect(Math.abs(mean - truth), `value ${k}: ${mean} against ${truth}`).toBeLessThan(tolerance);
  });
}

export function expectRelative(actual, expected, tolerance) {
  expect(Math.abs(actual / expected - 1), `${actual} against ${expected}`).toBeLessThan(tolerance);
}

export function readNpy(bytes) {
  const start = 10 + bytes.readUInt16LE(8);
  expect(bytes.toString('latin1', 0, 8)).toBe('\x93NUMPY\x01\x00');
  const [, shape] = /^{'descr': '<f8', 'fortran_order': False, 'shape': \((.*)\), } *\n$/.exec(
    bytes.toString('latin1', 10, start),
  );
  return {
    shape: shape.split(',').map(Number),
    values: new Float64Array(new Uint8Array(bytes.subarray(start)).buffer),
  };
}
