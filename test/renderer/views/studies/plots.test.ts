import { expect, test } from 'vitest';
import { expandSweep } from '#core/study/expand.ts';
import { UNMEASURED } from '#core/study/measure.ts';
import { buildStudyResult } from '#core/study/study-result.ts';
import {
  choiceShowing,
  defaultChoice,
  overlayObstacle,
  summaryPlot,
} from '#renderer/views/studies/charts/summary-plot.ts';
import { windowPlot } from '#renderer/views/studies/search/window-plot.ts';

/** Run k has the id NAMEk, and loses k + 1 dB. */
function study(name, vary, rest = {}) {
  const scenario = { atmosphere: { model: 'none' }, combiners: [{ kind: 'matched' }] };
  const plan = expandSweep({ name, scenario, vary, ...rest });
  const runs = plan.runs.map((_, k) => ({
    id: name + k,
    measures: {
      realizations: 2,
      warnings: [],
      combiners: [{ ...UNMEASURED, lossDb: -1 - k, stderrDb: 0.1 }],
    },
  }));
  return buildStudyResult(plan, runs);
}
const snr = (...values) => ({ parameter: 'signal.snrDb', values });
const models = (...values) => ({ parameter: 'atmosphere.model', values });
const SEARCH = { bestIntegration: { fromS: 0.1, toS: 1, perDecade: 2 } };

test('an overlaid study keeps its own values, on whichever of its axes is shared, and its own runs', () => {
  const [a, b] = [study('A', [snr(0, 5)]), study('B', [models('none', 'frozen-flow'), snr(-3, 1)])];
  const { figure, runsAt } = summaryPlot(a, defaultChoice(a), [b]);
  expect(figure.series).toMatchObject([
    { name: 'A: Matched', x: [0, 5], y: [-1, -2] },
    { name: 'B: None', x: [-3, 1], y: [-1, -2] },
    { name: 'B: Frozen flow', x: [-3, 1], y: [-3, -4] },
  ]);
  expect(new Set(figure.series.map(({ color, dash }) => color + dash)).size).toBe(3);
  expect(runsAt({ kind: 'point', series: 2, index: 1 })).toEqual(['B3']);
});

test('categories line up by name, and studies named alike stay apart', () => {
  const [a, b] = [study('A', [models('none', 'frozen-flow')]), study('A', [models('separable-ar', 'none')])];
  const { figure } = summaryPlot(a, defaultChoice(a), [b]);
  expect(figure.x.categories).toHaveLength(3);
  expect(figure.series).toMatchObject([
    { name: 'A (1): Matched', x: [0, 1] },
    { name: 'A (2): Matched', x: [2, 0] },
  ]);
});

test('a study that cannot be drawn says why, and overlaying turns the chart to an axis that is shared', () => {
  const [a, b] = [study('A', [snr(0, 5), models('none')], SEARCH), study('B', [models('none')])];
  expect(overlayObstacle(a, defaultChoice(a), b)).toBe('does not vary SNR');
  expect(summaryPlot(a, defaultChoice(a), [b]).figure.series).toHaveLength(1);
  const turned = choiceShowing(a, { ...defaultChoice(a), heatMap: true }, b);
  expect(summaryPlot(a, turned, [b]).figure.note).toMatch(/^A: Each point is at its best/);
  expect(overlayObstacle(a, { ...turned, summary: 'window' }, b)).toBe('has no best integration time');
});

test('another search adds its curve at the same point', () => {
  const [a, b] = [study('A', [snr(0, 5)], SEARCH), study('B', [snr(-5, 0, 5)], SEARCH)];
  const curves = windowPlot(a, a.rows[1], [b]).figure.series.filter(({ markers }) => markers);
  expect(curves).toMatchObject([
    { name: 'A: SNR 5 dB, Matched', y: [-4, -5, -6] },
    { name: 'B: SNR 5 dB, Matched', y: [-7, -8, -9] },
  ]);
  const unvaried = study('C', [], { ...SEARCH, scenario: { ...a.sweep.scenario, signal: { snrDb: 0 } } });
  expect(windowPlot(unvaried, unvaried.rows[0], [b]).figure.series.at(-1).name).toBe('B: SNR 0 dB, Matched');
});
