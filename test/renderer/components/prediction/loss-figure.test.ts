import { expect, test } from 'vitest';
import { parseScenario, predict } from '#core/index.ts';
import { budgetLoss } from '#renderer/components/prediction/budget-loss.ts';
import { lossFigure } from '#renderer/components/prediction/loss-figure.ts';

function predicted(...combiners) {
  const scenario = parseScenario({
    layout: { kind: 'preset', name: 'dsn-goldstone' },
    source: { carrierHz: 32e9, elevationDeg: 30 },
    atmosphere: { model: 'frozen-flow' },
    signal: { sampleRateHz: 1000, snrDb: 0 },
    combiners,
    samples: '1 min',
  });
  return { scenario, prediction: predict(scenario) };
}

test('each curve has its band of winds, and its setting is marked within the plot', () => {
  const { prediction } = predicted(
    { kind: 'eigen', updateEvery: '5 s' },
    { kind: 'simple', updateEvery: '100 s' },
  );
  const { series, guides, x, y } = lossFigure(prediction, ['A', 'B']);
  const [line, mark, other] = series;
  expect(mark).toMatchObject({ kind: 'scatter', name: 'A', x: [5], y: [prediction.combiners[0].lossDb] });
  expect(y.min).toBeLessThan(mark.y[0]);
  expect(line.y.every((loss, k) => line.low[k] <= loss && loss <= line.high[k])).toBe(true);
  expect([other.name, series.length]).toEqual(['B', 3]);
  expect(guides).toEqual([{ axis: 'x', at: 100, label: 'As set' }]);
  expect(x.max).toBeGreaterThan(100);
});

test('the budget takes the least predicted loss, or none', () => {
  const both = predicted(
    { kind: 'lms' },
    { kind: 'fixed' },
    { kind: 'eigen', updateEvery: 500, label: 'Quick' },
  );
  const { lossDb } = both.prediction.combiners[2];
  expect(budgetLoss(both)).toEqual({ lossDb, isPredicted: true, note: 'Quick' });
  const none = predicted({ kind: 'lms' });
  expect([budgetLoss(none).lossDb, lossFigure(none.prediction, ['LMS'])]).toEqual([null, undefined]);
});
