import { describe, expect, it } from 'vitest';
import { parseScenario } from '#core/planning/parse.ts';
import { settingsOf } from '#main/library/summarize.ts';
import { searchRuns } from '#renderer/components/runs/search.ts';
import {
  filterRuns,
  groupRows,
  lossFilterText,
  nameInGroup,
  sortRuns,
} from '#renderer/views/library/rows.ts';

function run(name, sampleRateHz, losses, more) {
  const parameters = settingsOf(parseScenario({ atmosphere: { model: 'none' }, signal: { sampleRateHz } }));
  const combiners = losses.map((lossDb) => ({ lossDb, finalLossDb: lossDb }));
  return { id: name, name, tags: [], notes: '', group: null, status: 'done', parameters, combiners, ...more };
}

const runs = [
  run('run 10', 1000, [-3, -0.2], { tags: ['ka', 'wet'], createdAt: new Date(2026, 0, 5, 23, 59).getTime() }),
  run('run 9', 200, [], { group: 'Sweep', status: 'failed', createdAt: new Date(2026, 0, 6).getTime() }),
  run('Run 2', 30, [-1], { notes: 'Windy (a.*b)', tags: ['kat'], createdAt: new Date(2026, 0, 4).getTime() }),
  run('run 1', 1e6, [-10], { group: 'Sweep', createdAt: new Date(2026, 0, 5).getTime() }),
];
const names = (some) => some.map(({ name }) => name.slice(4)).join(' ');

describe('the table of runs', () => {
  it.each([
    ['name', false, '1 2 9 10'],
    ['signal.sampleRateHz', false, '2 9 10 1'],
    ['finalLossDb', false, '1 2 10 9'],
    ['finalLossDb', true, '10 2 1 9'],
    ['unknown', true, '10 9 2 1'],
  ])('sorts by %s (descending: %s), with blanks last', (key, descending, order) => {
    expect(names(sortRuns(runs, { key, descending }))).toBe(order);
  });

  it.each([
    ['signal.sampleRateHz', 'atLeast', '1 kHz', '10 1'],
    ['signal.sampleRateHz', 'isNot', '200', '10 2 1'],
    ['finalLossDb', 'atMost', '−1', '2 1'],
    ['lossDb', 'atLeast', '0.3', '2 1'],
    ['lossDb', 'atMost', '1 dB', '10 2'],
    ['lossDb', 'atLeast', '-0.3', '10'],
    ['lossDb', 'is', '10', '1'],
    ['tags', 'is', 'KA', '10'],
    ['tags', 'lacks', 'ka', '9 1'],
    ['status', 'is', 'failed', '9'],
    ['createdAt', 'is', '2026-01-05', '10 1'],
    ['createdAt', 'atMost', '2026-01-05', '10 2 1'],
    ['finalLossDb', 'atLeast', 'not a number', '10 9 2 1'],
  ])('filters on %s %s %s', (key, operator, value, kept) => {
    expect(names(filterRuns(runs, [{ key, operator, value }]))).toBe(kept);
  });

  it.each([
    ['atLeast', '0.3', 'more'],
    ['atLeast', '-0.3', 'less'],
    ['atMost', '0.3', 'less'],
    ['atMost', '-0.3', 'more'],
  ])('says how it reads a loss %s %s', (operator, value, way) => {
    expect(lossFilterText({ key: 'p05Db', operator, value })).toBe(`Loses 0.3 dB or ${way}`);
    expect(lossFilterText({ key: 'arrayGainDb', operator, value })).toBeUndefined();
  });

  it('searches for every word, taken literally', () => {
    expect(names(searchRuns(runs, ' WET run '))).toBe('10');
    expect(names(searchRuns(runs, '(a.*'))).toBe('2');
    expect(names(searchRuns(runs, 'r.n'))).toBe('');
  });

  it.each(['Sweep: wind 5 m/s', 'wind 5 m/s · Sweep', 'wind 5 m/s'])(
    'shows "%s" under its study by what differs',
    (name) => {
      expect(nameInGroup({ name, group: 'Sweep' })).toBe('wind 5 m/s');
    },
  );

  it('gathers a study where its first run stands', () => {
    const keys = (grouped, expanded) => groupRows(runs, grouped, () => expanded).map(({ key }) => key);
    expect(keys(true, false)).toEqual(['run 10', 'group Sweep', 'Run 2']);
    expect(keys(true, true)).toEqual(['run 10', 'group Sweep', 'run 9', 'run 1', 'Run 2']);
    expect(keys(false, false)).toEqual(runs.map(({ id }) => id));
  });
});
