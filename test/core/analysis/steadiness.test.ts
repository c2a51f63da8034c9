import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { steadyCaveat, trendWarnings } from '#core/analysis/steadiness.ts';
import { simulate } from '#core/engine/simulate.ts';

const caveatsOf = (result) => result.combiners.map((_, k) => steadyCaveat(result, k));
const goldstone = { layout: { kind: 'preset', name: 'dsn-goldstone' }, atmosphere: { model: 'frozen-flow' } };

test.each(['no-atmosphere', '1-khz', '100-hz'])("the paper's run %s raises no alarm", (name) => {
  const scenario = JSON.parse(
    readFileSync(new URL(`../../../examples/paper-${name}.json`, import.meta.url), 'utf8'),
  );
  const result = simulate({ ...scenario, realizations: 32 });
  expect([result.warnings, caveatsOf(result)]).toEqual([[], [undefined]]);
});

test('a run of 1 ms is too short, unless its air is meant to be still', () => {
  const brief = {
    ...goldstone,
    atmosphere: { model: 'frozen-flow', apertureAveraging: true },
    signal: { sampleRateHz: 1e6 },
    combiners: [{ kind: 'sumple', updateEvery: 50 }],
    realizations: 16,
  };
  const result = simulate(brief);
  expect(caveatsOf(result)).toEqual(['short']);
  expect(result.warnings).toEqual([expect.stringMatching(/too short.* 1 ms .* 1 cm.* 20 s/)]);
  expect(simulate({ ...brief, atmosphere: { ...brief.atmosphere, windSpeedMps: 0 } }).warnings).toEqual([]);
});

test('a loss that still grows or shrinks is told from ripple and from noise', () => {
  const combiners = [
    { kind: 'fixed', phasedBy: 'start', label: 'Once' },
    { kind: 'smi', startSample: 1450 },
    { kind: 'matched', updateEvery: 330, window: 330 },
    { kind: 'sumple', updateEvery: 20 },
    { kind: 'fixed' },
  ];
  const result = simulate({ ...goldstone, combiners, samples: 2000, realizations: 512 });
  expect(caveatsOf(result)).toEqual(['worsening', 'improving', undefined, undefined, undefined]);
  expect(trendWarnings(result)).toEqual([
    expect.stringMatching(/Once.*still growing/),
    expect.stringContaining('still settling'),
  ]);
});
