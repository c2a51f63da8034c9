import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { predict } from '#core/index.ts';
import { cli } from '../../support/cli.ts';
import { scratch } from '../../support/scratch.ts';

const SCENARIO = {
  atmosphere: { model: 'frozen-flow' },
  combiners: [{ kind: 'smi' }, { kind: 'lms', label: 'Step\u001b[2J' }],
};

test("the command prints the library's numbers, and says where there are none", async () => {
  const files = scratch();
  const [library, path] = [files.path('library.db'), files.write('scenario.json', SCENARIO)];
  const { combiners } = JSON.parse((await cli(library, 'predict', path, '--json')).stdout);
  expect(combiners).toEqual(JSON.parse(JSON.stringify(predict(SCENARIO).combiners)));
  expect(combiners[1]).toMatchObject({ lossDb: null, noiseDb: null, driftDb: null, bestWindowS: null });

  const { stdout } = await cli(library, 'predict', path, '--out', files.path('out.json'));
  expect(JSON.parse(readFileSync(files.path('out.json'), 'utf8')).combiners).toEqual(combiners);
  expect(stdout).toMatch(/\nSMI +−0\.38 dB +−0\.27 dB +−0\.11 dB /);
  expect(stdout).toContain('Step [2J: There is no formula');
  expect(stdout).toContain('From theory, not from a run.');
});
