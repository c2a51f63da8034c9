// Writes one file of each format, as this release makes them, to test/fixtures/formats/<version>/:
//   node scripts/build.js main && node test/formats/write-fixtures.ts
// A folder that has been released never changes again.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toNamedLayout } from '#core/array/named-layout.ts';
import { Simulation } from '#core/engine/simulation.ts';
import { computeTheory } from '#core/engine/theory.ts';
import { withWorkspace } from '#core/kernels/workspace.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { expandSweep } from '#core/study/expand.ts';
import { planPass } from '#core/study/pass/plan-pass.ts';
import { Backend } from '#main/api/backend.ts';
import { encodeShard } from '#main/cluster/shard-file.ts';
import { exportRuns } from '#main/library/archive.ts';
import { saveComparison } from '#main/library/comparisons.ts';
import { editRuns } from '#main/library/labels.ts';
import { saveLayout } from '#main/library/layouts.ts';
import { insertRun, readResult, saveState } from '#main/library/run-data.ts';
import { saveSite } from '#main/library/sites.ts';
import { writeSetting } from '#main/library/settings.ts';
import { readStudy } from '#main/library/studies.ts';
import { trashRuns } from '#main/library/trash.ts';
import { readStudyResult, startStudy } from '#main/runner/studies.ts';
import manifest from '../../package.json' with { type: 'json' };
import { replaying } from '../support/records.ts';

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
const SITE = {
  name: 'Cañón',
  rows: [
    { percentile: 50, strength: 6e-8 },
    { percentile: 95, strength: 2e-7 },
  ],
};
const LINK = {
  name: 'Link',
  layout: { kind: 'preset', name: 'dsn-goldstone' },
  source: { carrierHz: '32 GHz', elevationDeg: 25, azimuthRateDegPerS: 0.004 },
  atmosphere: { model: 'frozen-flow', apertureAveraging: true, topWindSpeedMps: 18 },
  weather: { site: 'goldstone', own: SITE, percentile: 90 },
  link: { eirpDbw: 70, rangeKm: '2 AU', receiver: 'dsn-34m-ka', code: 'turbo-1784-1/2' },
  signal: { sampleRateHz: '1 Msym/s', modulation: 'qpsk' },
  combiners: [{ kind: 'sumple', updateEvery: '1 s', latency: '2 s', loopGain: 'auto' }],
  engine: 'block',
  samples: '24 s',
  reportEvery: '1.5 s',
  realizations: 4,
};
const PASS = {
  target: { kind: 'body', name: 'mars' },
  fromUtc: '2027-02-19T00:00:00Z',
  toUtc: '2027-02-20T00:00:00Z',
  points: 3,
};

const folder = join(import.meta.dirname, '../fixtures/formats', manifest.version);
const writeJson = (name, value) => writeFileSync(join(folder, name), `${JSON.stringify(value, null, 2)}\n`);
function writeShard(name, scenario) {
  const header = { index: 1, count: 1, scenario, theory: computeTheory(scenario) };
  const sums = withWorkspace((workspace) =>
    new Simulation(scenario, workspace).run(0, scenario.realizations),
  );
  writeFileSync(join(folder, name), encodeShard(header, sums));
}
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
const sums = withWorkspace((workspace) => new Simulation(scenario, workspace).run(0, 3));
saveState(library, interrupted, scenario, { status: 'interrupted', elapsedS: 0, sums });

saveComparison(library, { name: 'Both', runIds: [finished, interrupted], view: {} });
saveLayout(library, { ...toNamedLayout(scenario.layout), name: 'Ring' });
writeSetting(library, 'theme', 'dark');

writeJson('scenario.json', SCENARIO);
writeJson('sweep.json', SWEEP);
writeJson('result.json', readResult(library, finished));
writeFileSync(join(folder, 'runs.phaseup'), exportRuns(library, [finished, interrupted]));
writeShard('run.shard', scenario);
await backend.close();

// A link with its weather, a measured record and a pass, in files of their own.
const field = new Backend({ libraryPath: join(folder, 'field.sqlite'), workers: 1 });
const recorded = { ...replaying(), name: 'Recorded' };
const fieldIds = field.runs.launch([parseScenario(LINK), recorded]);
const planned = await planPass({ name: 'Mars', scenario: LINK, pass: PASS });
const pass = startStudy(field.runs, field.runner, expandSweep(planned));
await Promise.all(
  [...fieldIds, ...readStudy(field.library, pass).runIds].map((id) => field.runs.settled(id)),
);
saveSite(field.library, SITE);

writeJson('link.json', LINK);
writeJson('pass.json', planned);
writeJson('field-results.json', {
  runs: fieldIds.map((id) => readResult(field.library, id)),
  passRows: readStudyResult(field.library, pass).rows,
});
writeFileSync(join(folder, 'field.phaseup'), exportRuns(field.library, fieldIds));
writeShard('record.shard', recorded);
await field.close();
