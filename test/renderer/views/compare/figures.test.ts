import { describe, expect, it } from 'vitest';
import { simulate } from '#core/engine/simulate.ts';
import { settingsOf } from '#main/library/summarize.ts';
import { frameOf } from '#renderer/components/chart/frame.ts';
import { curvesCsv } from '#renderer/views/compare/exports/curves-csv.ts';
import { describeRuns, findBaseline } from '#renderer/views/compare/charts/curves.ts';
import { metricFigure } from '#renderer/views/compare/charts/figures.ts';
import { formatUncertain } from '#core/units/format.ts';
import { readView } from '#renderer/views/compare/view-state.ts';

const base = {
  layout: { kind: 'line', count: 4 },
  atmosphere: { model: 'none' },
  samples: 20,
  realizations: 16,
};
const a = simulate({ ...base, combiners: [{ kind: 'smi' }, { kind: 'matched' }] });
const b = simulate({
  ...base,
  combiners: [{ kind: 'matched' }, { kind: 'smi' }],
  signal: { sampleRateHz: 250 },
});
const results = new Map(Object.entries({ a, b }));

const summaryOf = (id, { scenario }, colourIndex) => ({
  id,
  name: id,
  colour: null,
  colourIndex,
  parameters: settingsOf(scenario),
});

function figureOf(metric, stored = {}) {
  const view = readView(stored);
  const runs = describeRuns([summaryOf('a', a, 0), summaryOf('b', b, 1)], view.legend, view.colorBy);
  return metricFigure(metric, { runs, results, view, baseline: findBaseline(runs, view.baseline) });
}

describe("a comparison's figures", () => {
  const loss = a.combiners[0].combiningLossDb;

  it('give the mean ± 1.96 standard errors, or the median between the percentiles', () => {
    const [mean] = figureOf('combiningLossDb').series;
    expect([mean.y, mean.low[9], mean.high[9]]).toEqual([
      loss.mean,
      loss.mean[9] - 1.96 * loss.stderr[9],
      loss.mean[9] + 1.96 * loss.stderr[9],
    ]);
    expect(figureOf('combiningLossDb', { statistic: 'median', x: 'timeS' }).series[0]).toMatchObject({
      x: a.timeS,
      y: loss.p50,
      low: loss.p05,
      high: loss.p95,
    });
    expect(figureOf('combiningLossDb', { bands: false }).series[0].low).toBeUndefined();
  });

  it('show the size of the loss on a log axis', () => {
    const [{ y, low, high }] = figureOf('combiningLossDb', {
      statistic: 'median',
      axes: { combiningLossDb: { log: true } },
    }).series;
    expect([y[0], y[9], low[9], high[9]]).toEqual([null, -loss.p50[9], -loss.p95[9], -loss.p05[9]]);
  });

  it('leave out what is hidden, and combiners that lack the metric', () => {
    const names = (...settings) => figureOf(...settings).series.map(({ name }) => name);
    expect(names('misalignment')).toEqual(['100 Hz · SMI', '250 Hz · SMI']);
    expect(names('combiningLossDb', { hidden: ['a/0', 'b/0'] })).toEqual([
      '100 Hz · Matched',
      '250 Hz · SMI',
    ]);
    expect(names('ensembleWienerMse', { hidden: ['a/0', 'a/1', 'b/0'] })).toEqual([
      '250 Hz',
      'Known-phase Wiener error',
    ]);
  });

  it('measure like against like, or all against one chosen combiner', () => {
    const at9 = (baseline) => figureOf('combiningLossDb', { baseline }).series.map(({ y }) => y[9]);
    // Without an atmosphere the sample rate changes nothing, so the same combiners agree exactly.
    expect(at9('a')).toEqual([0, 0, 0, 0]);
    const gain = a.combiners[1].combiningLossDb.mean[9] - loss.mean[9];
    expect(gain).toBeGreaterThan(0);
    expect(at9('a/0')).toEqual([0, gain, gain, 0]);
  });

  it('say when the baseline is interpolated', () => {
    expect(figureOf('misalignment', { baseline: 'b' }).note).not.toMatch(/interpolated|overlap/);
    const { note, series, y } = figureOf('misalignment', { baseline: 'a', x: 'timeS' });
    expect(note).toMatch(/interpolated over the overlap only/);
    expect(y.label).toBe('Ratio to baseline');
    expect(series[1].y[10]).toBe(b.combiners[1].misalignment.mean[10] / a.combiners[0].misalignment.mean[4]);
  });

  it("keep each run's colour, and draw no two of 50 runs alike", () => {
    const runs = Array.from({ length: 50 }, (_, k) =>
      summaryOf(`run ${k}`, { scenario: { ...a.scenario, combiners: [a.scenario.combiners[0]] } }, k),
    );
    const pens = describeRuns(runs, 'parameters', 'run').map(({ curves }) => curves[0].pen);
    expect(new Set(pens.map((pen) => JSON.stringify(pen))).size).toBe(50);
    expect(describeRuns([runs[9]], 'parameters', 'run')[0].pen.color).toBe(pens[9].color);
  });
});

it('reads a stored view field by field, whatever else it holds', () => {
  expect(readView({ version: 7, x: 'timeS', metrics: 'all', withinDb: -1, later: true })).toEqual({
    ...readView(null),
    x: 'timeS',
  });
});

it('rounds a loss to its uncertainty', () => {
  expect(formatUncertain(-0.214013, 0.00123)).toBe('−0.2140 ± 0.0012 dB');
  expect(formatUncertain(-12.34, 1.26)).toBe('−12.3 ± 1.3 dB');
  expect(formatUncertain(-0.04568, 0.000999)).toBe('−0.0457 ± 0.0010 dB');
  expect(formatUncertain(-0.267903, 0.000401)).toBe('−0.2679 ± 0.0004 dB');
  expect(formatUncertain(-0.00036, 2e-6)).toBe('−0.00036 ± 0.00001 dB');
  expect(formatUncertain(-1, null)).toBe('−1.00 dB');
});

it('fits the y axis to the steady state on request, unless the view ends before it', () => {
  const rangeOf = (fitSteady, zoom) => {
    const figure = figureOf('combiningLossDb', { fitSteady, bands: false });
    return frameOf(figure, figure.series, { x: 0, y: 0, width: 600, height: 400 }, zoom).y.range;
  };
  const steady = [a, b].flatMap(({ combiners }) =>
    combiners.flatMap((one) => one.combiningLossDb.mean.slice(15)),
  );
  const [least, most] = [Math.min(...steady), Math.max(...steady)];
  expect(rangeOf(true)[0]).toBeCloseTo(least - 0.05 * (most - least), 9);
  expect(rangeOf(false)[0]).toBeLessThan(least - 1);
  expect(rangeOf(true, { x: [0, 10] })).toEqual(rangeOf(false, { x: [0, 10] }));
});

it('tells runs of one name apart in the CSV', () => {
  const twins = [summaryOf('a', a, 0), summaryOf('b', b, 1)].map((run) => ({ ...run, name: 'Twin' }));
  const csv = curvesCsv({ runs: describeRuns(twins, 'parameters', 'run'), results }).join('');
  expect(csv).toMatch(/^runId,run,combiner,realizations,sample,/);
  expect(csv).toContain('a,Twin · 100 Hz,SMI');
  expect(csv).toContain('b,Twin · 250 Hz,SMI');
});
