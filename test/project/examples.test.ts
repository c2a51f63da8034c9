import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildResult } from '#core/engine/build-result.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { runStudy } from '#core/study/run-study.ts';
import { fromRoot } from '../../scripts/root.js';

/** The steady state of each combiner, from the first few realizations of an example. */
function steadyStates(name) {
  const scenario = parseScenario(JSON.parse(readFileSync(fromRoot(`examples/${name}.json`), 'utf8')));
  const { combiners, warnings } = buildResult(scenario, new Simulation(scenario).run(0, 16));
  expect(warnings).toEqual([]);
  return combiners.map(({ steadyState }) => steadyState);
}

const decibels = (ratio) => 10 * Math.log10(ratio);

test('at Goldstone, SUMPLE gets the gain of four dishes, and stale weights do not', () => {
  const [fast, slow, once] = steadyStates('goldstone-ka-sumple');
  expect(fast.arrayGainDb).toBeCloseTo(decibels(4), 2);
  expect(slow.lossDb + 4 * slow.stderrDb).toBeLessThan(fast.lossDb);
  expect(once.lossDb + 4 * once.stderrDb).toBeLessThan(slow.lossDb);
});

test('SMI nulls the interferer, and phasing alone does not', () => {
  const [smi, ...others] = steadyStates('interferer-nulling');
  // With the interferer gone, 16 dishes would beat one that hears it by 16 (1 + INR).
  const withoutInterferer = decibels(16 * 101);
  expect(smi.arrayGainDb).toBeGreaterThan(withoutInterferer - 1);
  expect(smi.arrayGainDb).toBeLessThan(withoutInterferer);
  for (const { lossDb } of others) expect(lossDb).toBeLessThan(-10);
});

test("both combiners lose more under frozen flow than under the paper's model", () => {
  const separable = steadyStates('models-separable');
  steadyStates('models-frozen-flow').forEach(({ lossDb, stderrDb }, k) => {
    expect(separable[k].lossDb - lossDb).toBeGreaterThan(4 * Math.hypot(stderrDb, separable[k].stderrDb));
  });
});

test('34 dishes of 12 m exceed one of 70 m, and 32 do not', () => {
  const study = JSON.parse(readFileSync(fromRoot('examples/studies/small-dishes.json'), 'utf8'));
  const values = study.vary[0].values.filter(({ count }) => [undefined, 32, 34].includes(count));
  const scenario = { ...study.scenario, realizations: 4 };
  const [large, fewer, enough] = runStudy({ scenario, vary: [{ parameter: 'layout', values }] }).rows;
  expect(fewer.marginDb).toBeLessThan(large.marginDb);
  expect(enough.marginDb).toBeGreaterThan(large.marginDb);
});
