import { expect, test } from 'vitest';
import { strengthFromMeasurement } from '#core/atmosphere/measurement.ts';
import { rmsPhase } from '#core/atmosphere/strength.ts';
import { parseScenario } from '#core/planning/parse.ts';

const sky = parseScenario({
  source: { elevationDeg: 40, azimuthDeg: 0 },
  atmosphere: { model: 'frozen-flow' },
});
const baseline = { lengthM: 250, azimuthDeg: 30 };
const structure = (lengthM) => rmsPhase(sky, { ...baseline, lengthM }) ** 2;

/** tr((I − P) Σ) / n for n samples of the baseline's phase, where P projects onto the polynomials of the trend. */
function sampledVariance(driftM, terms, n = 400) {
  const covariance = Array.from({ length: n }, (_, lag) => {
    const x = (lag * driftM) / n;
    return (structure(250 + x) + structure(250 - x)) / 2 - structure(x);
  });
  const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);
  const basis = [];
  let residual = n * covariance[0];
  for (let power = 0; power < terms; power++) {
    let column = covariance.map((_, k) => (k / n) ** power);
    for (const earlier of basis) {
      const share = dot(column, earlier);
      column = column.map((value, k) => value - share * earlier[k]);
    }
    const norm = Math.sqrt(dot(column, column));
    const unit = column.map((value) => value / norm);
    basis.push(unit);
    residual -= dot(
      unit,
      unit.map((_, i) => unit.reduce((sum, value, j) => sum + value * covariance[Math.abs(i - j)], 0)),
    );
  }
  return residual / n;
}

test.each([
  ['mean', 1],
  ['line', 2],
  ['quadratic', 3],
])('the rms about a %s is that of a least-squares fit to samples', (trend, terms) => {
  // The wind crosses less than the baseline, a little more, and many times more.
  for (const lengthS of [10, 40, 600]) {
    const variance = rmsPhase(sky, { ...baseline, blocks: { lengthS, trend, windSpeedMps: 10 } }) ** 2;
    expect(variance / sampledVariance(10 * lengthS, terms)).toBeCloseTo(1, 3);
  }
});

test('a long block is an endless record, and a short one needs more turbulence for the same rms', () => {
  const measured = { delayPs: 2, lengthM: 250, elevationDeg: 50 };
  const ratio = (blockS) =>
    strengthFromMeasurement({ ...measured, blockS, trend: 'quadratic', windSpeedMps: 10 }) /
    strengthFromMeasurement(measured);
  expect(ratio(1e6)).toBeCloseTo(1, 3);
  expect(ratio(60)).toBeGreaterThan(2);
});

test('Cn² is the square of the strength', () => {
  expect(strengthFromMeasurement({ cn2: '5.76e-14 m^-2/3' }) / 2.4e-7).toBeCloseTo(1, 12);
});

test.each([
  [{ blockS: 600 }, /windSpeedMps: is needed with a block length/],
  [{ trend: 'line' }, /blockS: is needed when a trend is removed/],
  [{ cn2: 1e-14 }, /only one/],
])('%j is refused', (change, message) => {
  expect(() => strengthFromMeasurement({ delayPs: 2, lengthM: 250, elevationDeg: 50, ...change })).toThrow(
    message,
  );
});
