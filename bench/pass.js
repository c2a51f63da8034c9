// A twelve-hour pass of four dishes at 24 points, as whole processes of the built command line on two workers.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MACHINE, report } from './processes.js';

const CLI = fileURLToPath(new URL('../dist/main/cli.js', import.meta.url));
const { scenario, pass } = JSON.parse(
  readFileSync(new URL('../examples/passes/mars-from-goldstone.json', import.meta.url), 'utf8'),
);

const folder = mkdtempSync(join(tmpdir(), 'phaseup-bench-'));
const file = join(folder, 'scenario.json');

function timedPass(...flags) {
  const window = ['--from', pass.fromUtc, '--to', pass.toUtc, '--points', '24'];
  const args = [
    CLI,
    'pass',
    file,
    'Mars',
    ...window,
    '--json',
    '--workers',
    '2',
    '--library',
    join(folder, 'library.db'),
    ...flags,
  ];
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - started) / 1000, rows: JSON.parse(stdout).rows };
}

try {
  writeFileSync(file, JSON.stringify(scenario));
  console.log(MACHINE);
  const [predicted, run] = [timedPass('--predict'), timedPass()];
  const largest = (figure) => Math.max(...run.rows.map(figure)).toFixed(4);
  const hours = (Date.parse(run.rows.at(-1).utc) - Date.parse(run.rows[0].utc)) / 3.6e6;
  report(
    'Predicted curves, from a cold start',
    `${predicted.seconds.toFixed(2)} s`,
    'under 1 s',
    'with the worst wind sought at each point',
  );
  report(
    `${hours.toFixed(1)} hours at ${run.rows.length} points`,
    `${run.seconds.toFixed(2)} s`,
    'under 10 s',
    `${scenario.realizations} realizations each`,
  );
  report(
    'Largest standard error',
    `${largest((row) => row.stderrDb)} dB`,
    'under 0.01 dB',
    `runs differ from the prediction by at most ${largest((row) => Math.abs(row.lossDb - row.predicted.lossDb))} dB`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
