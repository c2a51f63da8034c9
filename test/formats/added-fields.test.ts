import './add-fields.ts';
import { expect, test } from 'vitest';
import { differs, parametersOf } from '#core/analysis/parameters.ts';
import { exportRuns, importRuns } from '#main/library/archive.ts';
import { readScenario } from '#main/library/runs.ts';
import { scenarioHash, settingsOf } from '#main/library/summarize.ts';
import { openLibrary, small, store } from '../support/runs.ts';
import { testStoredRuns } from './stored-runs.ts';

testStoredRuns();

test('a new scenario has the added defaults, and keeps an added section through a library and an export', () => {
  const scenario = small({ combiners: [{ kind: 'sumple' }], addedSection: { entered: 7 } });
  expect(scenario).toMatchObject({
    atmosphere: { addedFlag: false },
    combiners: [{ addedDelay: 0 }],
    addedSection: { entered: 7, share: 50 },
    addedUsualSection: { level: 3 },
  });
  const [source, target] = [openLibrary(), openLibrary()];
  const id = store(source, scenario);
  importRuns(target, exportRuns(source, [id]));
  expect(readScenario(target, id)).toEqual(scenario);
});

const antennas = (more) => ({ kind: 'positions', antennas: [{ eastM: 0, northM: 0, ...more }] });
const base = { layout: antennas(), combiners: [{ kind: 'sumple' }] };

test.each([
  [{ combiners: [{ kind: 'sumple', addedDelay: 2 }] }, 'combiners[0].addedDelay'],
  [{ layout: antennas({ addedNoise: 30 }) }, 'layout.hash'],
  [{ addedSection: {} }, 'addedSection.share'],
  [{ addedUsualSection: { level: 4 } }, 'addedUsualSection.level'],
])('%j makes another run, and Compare shows it', (changes, key) => {
  const scenarios = [small(base), small({ ...base, ...changes })];
  expect(scenarioHash(scenarios[0])).not.toBe(scenarioHash(scenarios[1]));
  const pair = scenarios.map(settingsOf);
  expect(parametersOf(pair).filter((parameter) => differs(parameter, pair))).toMatchObject([{ key }]);
});
