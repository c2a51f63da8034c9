import { expect, test } from 'vitest';
import { fixedWeightsLossDb } from '#core/atmosphere/fixed-loss.ts';
import { parseScenario, runStudy, simulate, studyCsv } from '#core/index.ts';
import { fixedLossAt } from '#core/study/search/fixed-weights.ts';
import { studyCaveats, studyTable } from '#core/study/study-text.ts';
import worseThanFixed from '../../fixtures/numbers/best-worse-than-fixed.json';
import edgeInterval from '../../fixtures/numbers/edge-interval.json';

const search = (scenario) => runStudy({ scenario, bestIntegration: { perDecade: 2, realizations: 64 } });
const cellOf = ([headings, cells], heading) => cells[headings.indexOf(heading)];

test('a search says when fixed weights beat its optimum', () => {
  const study = search(worseThanFixed);
  // From the closed form, in NumPy.
  expect(study.rows[0].fixed).toEqual({ lossDb: expect.closeTo(-0.136, 3), stderrDb: null });
  expect(studyCaveats(study)).toEqual([
    expect.stringContaining('Fixed weights do better than any window tried: −0.136 dB'),
  ]);
  expect(cellOf(studyTable(study), 'Fixed weights')).toBe('−0.136 dB');
  const csv = studyCsv(study)
    .split(/\r?\n/)
    .map((line) => line.split(','));
  expect(Number(cellOf(csv, 'fixed.lossDb'))).toBe(study.rows[0].fixed.lossDb);
});

test('an interval that reaches the longest window is open above', () => {
  const study = search(edgeInterval);
  expect(study.rows[0].best).toMatchObject({ edge: 'longest', openBelow: false, openAbove: true });
  expect(cellOf(studyTable(study), '95% interval')).toMatch(/ s or longer$/);
  expect(studyCaveats(study)[0]).toContain('open above');
});

test.each([
  ['unequal dishes', {}],
  ['the separable model', { atmosphere: { model: 'separable-ar' } }],
  ['an interferer', { signal: { interferers: [{ elevationDeg: 30.002, azimuthDeg: 90, inrDb: 10 }] } }],
  [
    'delays',
    {
      signal: { sampleRateHz: 1e6, modulation: 'qpsk' },
      engine: 'waveform',
      waveform: { compensateDelays: false },
    },
  ],
])('the loss of fixed weights is that of a run, with %s', (_, changes) => {
  const { layout, source } = edgeInterval;
  const conditions = { layout, source, atmosphere: { model: 'frozen-flow' }, samples: 2, ...changes };
  const run = simulate({ ...conditions, combiners: [{ kind: 'fixed' }], realizations: 2048, seed: 7 });
  const measured = run.combiners[0].steadyState;
  const { lossDb, stderrDb } = fixedLossAt(parseScenario(conditions));
  const error = Math.hypot(stderrDb ?? 0, measured.stderrDb);
  expect(Math.abs(lossDb - measured.lossDb)).toBeLessThan(4 * error);
  expect(error).toBeLessThan(0.05 * -lossDb);
});

test('a selection of the antennas gives a large array its loss', () => {
  const scenario = parseScenario({ ...worseThanFixed, layout: { kind: 'hexagon', count: 400 } });
  expect(fixedWeightsLossDb(scenario, undefined, 400 * 64) / fixedWeightsLossDb(scenario)).toBeCloseTo(1, 1);
});
