// Checks PhaseUp against the logs of a real phasing loop, and prints the tables of docs/validation.md.
//   node scripts/validate-records.ts FOLDER [PLOT.svg]
// The folder holds a record for each stretch, with a column of phase for every antenna, and logged-efficiency.json:
// by each record's file name, the power efficiency that the loop logged at each of its rows.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from '#core/array/geometry.ts';
import { readRecord } from '#core/atmosphere/record/read-record.ts';
import { findGaps } from '#core/atmosphere/record/record.ts';
import { messageOf } from '#core/base/errors.ts';
import { formatTable } from '#main/cli/output/terminal.ts';
import { figureSvg } from '#renderer/components/chart/paper.ts';
import { exponentTable } from './validation/exponents.ts';
import { LOCKING_ROWS, lossOf, predictedLoss, replayedEfficiencies } from './validation/loop-checks.ts';

/** The median error of the replay that passes, in dB. */
const REPLAY_GOAL_DB = 0.05;

function check(folder: string, name: string, logged: number[]) {
  const record = readRecord(readFileSync(join(folder, name)), { name });
  const rows = record.timesS.length;
  const half = Math.floor(rows / 2);
  if (logged.length !== rows)
    throw new Error(`it has ${rows} rows, and ${logged.length} logged efficiencies`);
  if (half <= LOCKING_ROWS) throw new Error(`its first half must be longer than ${LOCKING_ROWS} rows`);
  if (findGaps(record).length > 0) throw new Error('it has a gap, across which no loop can be replayed');
  const { lengthM, lossDb: predicted } = predictedLoss(record, half);
  return {
    name,
    rows,
    lengthM,
    logged: lossOf(logged.slice(LOCKING_ROWS)),
    replayed: lossOf(replayedEfficiencies(record).slice(LOCKING_ROWS)),
    firstHalf: lossOf(logged.slice(LOCKING_ROWS, half)),
    secondHalf: lossOf(logged.slice(half)),
    predicted,
  };
}

type Stretch = ReturnType<typeof check>;
type Loss = Exclude<keyof Stretch, 'name'>;

const CHECKS: { name: string; found: Loss; measured: Loss }[] = [
  { name: 'Replayed', found: 'replayed', measured: 'logged' },
  { name: 'Second half, from the fit', found: 'predicted', measured: 'secondHalf' },
  { name: 'Second half, repeating the first', found: 'firstHalf', measured: 'secondHalf' },
];

function plot(stretches: Stretch[]): string {
  const losses = stretches.flatMap((each) =>
    CHECKS.flatMap(({ found, measured }) => [each[found], each[measured]]),
  );
  const ends = [Math.min(...losses) / 1.3, Math.max(...losses) * 1.3];
  const axis = { unit: 'dB', log: true, min: ends[0], max: ends[1] };
  return figureSvg({
    title: 'Predicted against measured combining loss',
    x: { label: 'Loss that the loop logged', ...axis },
    y: { label: 'Loss replayed or predicted', ...axis },
    series: [
      ...CHECKS.map(({ name, found, measured }, k) => ({
        kind: 'scatter' as const,
        name,
        size: 5 - k,
        x: stretches.map((each) => each[measured]),
        y: stretches.map((each) => each[found]),
      })),
      { kind: 'line', name: 'Agreement', color: 'ink', size: 1, x: ends, y: ends },
    ],
  });
}

function main([folder, plotPath]: string[]): void {
  if (!folder) throw new Error('usage: node scripts/validate-records.ts FOLDER [PLOT.svg]');
  const logs: Record<string, number[]> = JSON.parse(
    readFileSync(join(folder, 'logged-efficiency.json'), 'utf8'),
  );
  const stretches = Object.entries(logs).map(([name, logged]) => {
    try {
      return check(folder, name, logged);
    } catch (error) {
      throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
    }
  });
  if (stretches.length === 0) throw new Error('logged-efficiency.json names no record');
  const shown = (db: number) => db.toFixed(3);
  const errors = CHECKS.map(({ found, measured }) => stretches.map((each) => each[found] - each[measured]));
  const sizes = errors.map((each) => each.map(Math.abs));
  const tables = [
    [
      ['Stretch', 'Rows', 'Logged', 'Replayed', 'First half', 'Second half', 'Predicted', 'Baseline (m)'],
      ...stretches.map(({ name, rows, lengthM, logged, replayed, firstHalf, secondHalf, predicted }) => [
        name,
        String(rows),
        ...[logged, replayed, firstHalf, secondHalf, predicted].map(shown),
        lengthM.toFixed(0),
      ]),
    ],
    [
      ['Error, dB', 'Median size', 'Worst', 'Mean, signed'],
      ...CHECKS.map(({ name }, k) => [
        name,
        ...[
          median(sizes[k]),
          Math.max(...sizes[k]),
          errors[k].reduce((a, b) => a + b) / stretches.length,
        ].map(shown),
      ]),
    ],
    exponentTable(),
  ];
  console.log(tables.map(formatTable).join('\n\n'));
  if (plotPath) writeFileSync(plotPath, plot(stretches));
  if (!(median(sizes[0]) <= REPLAY_GOAL_DB))
    throw new Error(`the replay's median error is above ${REPLAY_GOAL_DB} dB`);
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
