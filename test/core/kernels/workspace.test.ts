import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { phaseFile } from '#core/atmosphere/phase-file.ts';
import { simulate } from '#core/engine/simulate.ts';
import { withWorkspace, Workspace, workspaceBytesInUse } from '#core/kernels/workspace.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { replay } from '#core/replay/replay.ts';
import { line } from '../../support/results.ts';

const scenarioFor = (engine, model = 'frozen-flow') =>
  parseScenario({
    layout: line(5),
    atmosphere: { model },
    combiners: ['smi', 'eigen', 'sumple'].map((kind) => ({ kind, updateEvery: 10 })),
    engine,
    samples: 40,
    reportEvery: 10,
    realizations: 2,
  });

test('arrays start as zeros and never overlap, in whatever order workspaces come and go', () => {
  const steps = fc.array(fc.tuple(fc.nat(3), fc.option(fc.nat(40), { freq: 4 })), { size: 'medium' });
  const before = workspaceBytesInUse();
  const check = (steps) => {
    const fresh = () => ({ workspace: new Workspace(), arrays: [] });
    const users = Array.from({ length: 4 }, fresh);
    const release = (k) => {
      expect(users[k].arrays.every((array) => array.every((value) => value === k + 1))).toBe(true);
      users[k].workspace.release();
      users[k] = fresh();
    };
    for (const [k, length] of steps) {
      if (length === null) release(k);
      else {
        const array = users[k].workspace.reals(length);
        expect(array.every((value) => value === 0)).toBe(true);
        users[k].arrays.push(array.fill(k + 1));
      }
    }
    for (const k of users.keys()) release(k);
    expect(workspaceBytesInUse()).toBe(before);
  };
  const place = () => withWorkspace((workspace) => workspace.reals(1e4).byteOffset);
  const first = place();
  fc.assert(fc.property(steps, check));
  expect(place()).toBe(first);
});

test('a released workspace gives no more arrays', () => {
  expect(() => withWorkspace((workspace) => workspace).reals(1)).toThrow('released');
});

test('an array that cannot fit is refused with the cause, and takes nothing', () => {
  const before = workspaceBytesInUse();
  expect(() => withWorkspace((workspace) => workspace.reals(2 ** 29))).toThrow('no more memory');
  expect(workspaceBytesInUse()).toBe(before);
});

test('computing makes no new memory, and gives back all that it borrowed', () => {
  const made = vi.spyOn(WebAssembly, 'Memory');
  const before = workspaceBytesInUse();
  const scenario = scenarioFor('sample');
  simulate(scenario);
  replay({ scenario, realization: 0, combiner: 0 });
  const [header] = phaseFile(scenario, { realizations: 1, samples: 5, every: 1 }, 'csv');
  expect(header).toContain('realization');
  expect([made.mock.calls.length, workspaceBytesInUse()]).toEqual([0, before]);
});

test.each([
  ['sample', 'separable-ar'],
  ['block', 'frozen-flow'],
  ['waveform', 'frozen-flow'],
])('the %s engine gives the same bits when every array lies between others full of NaN', (engine, model) => {
  const scenario = scenarioFor(engine, model);
  const alone = simulate(scenario);
  const { reals } = Workspace.prototype;
  const crowded = withWorkspace((neighbour) => {
    const spy = vi.spyOn(Workspace.prototype, 'reals').mockImplementation(function (length) {
      const array = reals.call(this, length);
      reals.call(neighbour, 64).fill(NaN);
      return array;
    });
    const result = simulate(scenario);
    spy.mockRestore();
    return result;
  });
  expect(crowded).toEqual(alone);
});
