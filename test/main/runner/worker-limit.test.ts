import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { mostWorkers } from '#main/runner/worker-limit.ts';
import { fromRoot } from '../../../scripts/root.js';

test('workers are bounded by the sandbox and by a limit on addresses, and by nothing else', () => {
  const most = (isSandboxed, gib) => mostWorkers({ isSandboxed, addressBytes: gib * 2 ** 30 });
  expect([most(true, Infinity), most(false, Infinity), most(false, 128), most(true, 4)]).toEqual([
    39,
    Infinity,
    9,
    1,
  ]);
});

function runUnder(gib) {
  const command = [process.execPath, fromRoot('dist/main/cli.js'), 'run', '-', '--no-save', '--workers=8'];
  const input = JSON.stringify({ atmosphere: { model: 'none' }, samples: 20, realizations: 8 });
  return spawnSync('sh', ['-c', `ulimit -v ${gib * 2 ** 20} && exec "$@"`, 'sh', ...command], {
    input,
    encoding: 'utf8',
  });
}

test.runIf(process.platform === 'linux')(
  'a run fits "ulimit -v" of 32 GB, and names a limit that is too low',
  () => {
    expect(runUnder(32)).toMatchObject({ status: 0, stderr: '' });
    // Room for one thread's memory, but not for two. Under still less, some versions of Node reserve less.
    expect(runUnder(17)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^phaseup: .*"ulimit -v"/),
    });
  },
);
