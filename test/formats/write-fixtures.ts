// Writes one file of each format, as this release makes them, to test/fixtures/formats/<version>/:
//   node scripts/build.js main && node test/formats/write-fixtures.ts
// A folder that has been released never changes again.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toNamedLayout } from '#core/array/named-layout.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { computeTheory } from '#core/engine/theory.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { expandSweep } from '#core/study/expand.ts';
import { Backend } from '#main/api/backend.ts';
import { encodeShard } from '#main/cluster/shard-file.ts';
import { exportRuns } from '#main/library/archive.ts';
import { saveComparison } from '#main/library/comparisons.ts';
import { editRuns } from '#main/library/labels.ts';
import { saveLayout } from '#main/library/layouts.ts';
import { insertRun, readResult, saveState } from '#main/library/run-data.ts';
import { writeSetting } from '#main/library/settings.ts';
import { readStudy } from '#main/library/studies.ts';
import { trashRuns } from '#main/library/trash.ts';
import { startStudy } from '#main/runner/studies.ts';
import manifest from '../../package.json' with { type: 'json' };

const SCENARIO = {
  version: 1,
  name: 'Finished',
  layout: { kind: 'ring', count: 4 },
  source: { carrierHz: 32e9, elevationDeg: 40 },
  atmosphere: { model: 'frozen-flow' },
  signal: { modulation: 'qpsk', interferers: [{ elevationDeg: 30, azimuthDeg: 80, inrDb: 0 }] },
  combiners: [{ kind: 'smi' }, { kind: 'sumple', updateEvery: 4 }],
  samples: 16,
  reportEvery: 4,
  realizations: 8,
};
const SWEEP = {
  name: 'Two winds',
  scenario: SCENARIO,
  vary: [{ parameter: 'atmosphere.windSpeedMps', values: [10, 20] }],
};

const folder = join(import.meta.dirname, '../fixtures/formats', manifest.version);
const writeJson = (name, value) => writeFileSync(join(folder, name), `${JSON.stringify(value, null, 2)}\n`);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const backend = new Backend({ libraryPath: join(folder, 'library.sqlite'), workers: 1 });
const { library, runs, runner } = backend;
const scenario = parseScenario(SCENARIO);

const [finished, trashed] = runs.launch([scenario, { ...scenario, name: 'Trashed', seed: 2 }]);
await runs.settled(trashed);
const study = startStudy(runs, runner, expandSweep(SWEEP));
await Promise.all(readStudy(library, study).runIds.map((id) => runs.settled(id)));
trashRuns(library, [trashed]);
editRuns(library, [finished], { tags: ['Ka'], notes: 'Cañón, 水', colour: '#0072b2' });

const interrupted = insertRun(library, { ...scenario, name: 'Interrupted' }, {});
const sums = new Simulation(scenario).run(0, 3);
saveState(library, interrupted, scenario, { status: 'interrupted', elapsedS: 0, sums });

saveComparison(library, { name: 'Both', runIds: [finished, interrupted], view: {} });
saveLayout(library, { ...toNamedLayout(scenario.layout), name: 'Ring' });
writeSetting(library, 'theme', 'dark');

writeJson('scenario.json', SCENARIO);
writeJson('sweep.json', SWEEP);
writeJson('result.json', readResult(library, finished));
writeFileSync(join(folder, 'runs.phaseup'), exportRuns(library, [finished, interrupted]));
const header = { index: 1, count: 1, scenario, theory: computeTheory(scenario) };
writeFileSync(
  join(folder, 'run.shard'),
  encodeShard(header, new Simulation(scenario).run(0, scenario.realizations)),
);
await backend.close();
