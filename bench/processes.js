// Times whole processes: the built command line, and the NumPy baseline.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../dist/main/cli.js', import.meta.url));
const BASELINE = fileURLToPath(new URL('numpy_baseline.py', import.meta.url));
const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS));`;
const REPORT_TIME = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.log('micros', process.cpuUsage().user + process.cpuUsage().system));`;

/** A virtual machine often names only the processor's brand. On Linux, its family and model tell the generation. */
function generation() {
  const facts = existsSync('/proc/cpuinfo') ? readFileSync('/proc/cpuinfo', 'utf8') : '';
  const [, family, model] = /^cpu family\s*: (\d+)\nmodel\s*: (\d+)$/m.exec(facts) ?? [];
  return family ? ` (family ${family}, model ${model})` : '';
}

export const MACHINE = `${cpus().length} × ${cpus()[0].model}${generation()}, Node ${process.versions.node}`;

function timed(command, args, env = process.env) {
  const started = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: 'utf8', env });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return { seconds: (performance.now() - started) / 1000, stdout };
}

/** `phaseup run`, saving to a new library. Gives its seconds and its peak resident megabytes. */
export function phaseup(scenario, workers = 2, cli = CLI) {
  const folder = mkdtempSync(join(tmpdir(), 'phaseup-bench-'));
  try {
    const file = join(folder, 'scenario.json');
    writeFileSync(file, JSON.stringify(scenario));
    const options = ['--workers', String(workers), '--library', join(folder, 'library.db')];
    const { seconds, stdout } = timed(process.execPath, [
      '--import',
      REPORT_MEMORY,
      cli,
      'run',
      file,
      ...options,
    ]);
    return { seconds, megabytes: Number(/^peak (\d+)$/m.exec(stdout)[1]) / 1000 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The processor time that a command line takes, over all its threads. */
export function processorSeconds(cli, args) {
  const { stdout } = timed(process.execPath, ['--import', REPORT_TIME, cli, ...args]);
  return Number(/^micros (\d+)$/m.exec(stdout)[1]) / 1e6;
}

/** The baseline, on two processes. OpenBLAS is left to choose its fastest kernels. */
export function numpy(antennas, samples, realizations) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('OPENBLAS_')),
  );
  return timed(
    process.env.PYTHON ?? 'python3',
    [BASELINE, antennas, samples, realizations, 2].map(String),
    env,
  );
}

export function report(work, figure, required, detail) {
  console.log(`${work.padEnd(46)} ${figure.padStart(9)}   ${`(${required})`.padEnd(16)} ${detail}`);
}
