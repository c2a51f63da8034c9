// Time and memory for a record, from its text to a run, at sizes up to the limit: node bench/records.js
// Each size has a process of its own. The figures per value stay level if the work is linear.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { packRecord, unpackRecord } from '#core/atmosphere/record/pack.ts';
import { readRecord } from '#core/atmosphere/record/read-record.ts';
import { LIMITS } from '#core/scenario/limits.ts';

const SHARES_OF_LIMIT = [1 / 8, 1 / 4, 1 / 2, 1];
/** Two columns make the most rows, which cost more than cells do. */
const WIDTHS = [2, 20];

/** Wrapped degrees under ISO times: the slowest kind to read. */
function tableOf(rows, width) {
  const columns = Array.from({ length: width }, (_, k) => k + 1);
  const line = (row) =>
    [
      new Date(1.7e12 + 100 * row).toISOString(),
      ...columns.map((k) => ((0.37 * k * row) % 360).toFixed(2)),
    ].join();
  return [
    ['utc', ...columns.map((k) => `A${k}_deg`)].join(),
    ...Array.from({ length: rows }, (_, row) => line(row)),
  ].join('\n');
}

function measure(path) {
  const [clock, bytes] = [performance.now(), process.memoryUsage().rss];
  const { values } = unpackRecord(packRecord(readRecord(readFileSync(path))));
  const peakBytes = 1024 * process.resourceUsage().maxRSS - bytes;
  return { values: values.length, seconds: (performance.now() - clock) / 1000, peakBytes };
}

function compare() {
  const folder = mkdtempSync(join(tmpdir(), 'phaseup-records-'));
  const path = join(folder, 'record.csv');
  const rows = WIDTHS.flatMap((width) =>
    SHARES_OF_LIMIT.map((share) => {
      writeFileSync(path, tableOf((share * LIMITS.recordValues) / width, width));
      const { values, seconds, peakBytes } = JSON.parse(
        execFileSync(process.execPath, [import.meta.filename, path]),
      );
      return {
        columns: width,
        values,
        seconds: Number(seconds.toFixed(2)),
        'µs a value': Number(((1e6 * seconds) / values).toFixed(2)),
        'bytes a value': Math.round(peakBytes / values),
      };
    }),
  );
  rmSync(folder, { recursive: true });
  console.log(cpus()[0].model);
  console.table(rows);
}

if (process.argv[2]) console.log(JSON.stringify(measure(process.argv[2])));
else compare();
