// The processor time of the large-arrays study, and the widths of its intervals, against a released build.
// Both builds run that release's own file of the study, on one worker.
// Usage: node bench/large-arrays.js RELEASED_FOLDER [ANTENNAS,ANTENNAS,…]      By default, every size.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CLI, MACHINE, processorSeconds, report } from './processes.js';

const [released, sizes] = process.argv.slice(2);
if (!released) throw new Error('Give the folder of a built release.');

const study = JSON.parse(readFileSync(resolve(released, 'examples/studies/large-arrays.json'), 'utf8'));
if (sizes) {
  const [{ parameter, from, with: along }] = study.vary;
  const values = sizes.split(',').map(Number);
  // The study doubles the antennas at each step.
  const realizations = values.map((count) => along.realizations[Math.log2(count / from)]);
  study.vary[0] = { parameter, values, with: { realizations } };
}

function run(cli) {
  const folder = mkdtempSync(join(tmpdir(), 'phaseup-bench-'));
  try {
    const [file, out, library] = ['study.json', 'out.json', 'library.db'].map((name) => join(folder, name));
    writeFileSync(file, JSON.stringify(study));
    const seconds = processorSeconds(cli, [
      'sweep',
      file,
      '--workers',
      '1',
      '--library',
      library,
      '--out',
      out,
    ]);
    const { axes, rows } = JSON.parse(readFileSync(out, 'utf8'));
    return { seconds, axes, rows, runs: rows.reduce((sum, { windows }) => sum + windows.length, 0) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [before, after] = [resolve(released, 'dist/main/cli.js'), CLI].map(run);
const widthOf = ({ best }) => Math.log(best.highS / best.lowS);
const describe = ({ best: { windowS, lowS, highS, lossDb } }) =>
  `${windowS.toPrecision(3)} s (${lowS.toPrecision(3)}-${highS.toPrecision(3)}), ${lossDb.toPrecision(3)} dB`.padEnd(
    40,
  );
const meanWidth = ({ rows }) => rows.reduce((sum, row) => sum + widthOf(row), 0) / rows.length;

console.log(`${MACHINE}\n${' '.repeat(30)}${'Released'.padEnd(40)}This build`);
after.rows.forEach((row, k) => {
  const point = [...row.at.map((place, axis) => after.axes[axis].values[place]), row.combiner].join(' ');
  console.log(point.padEnd(30) + describe(before.rows[k]) + describe(row));
});
const widths = after.rows.map((row, k) => widthOf(row) / widthOf(before.rows[k]));
const overlapping = after.rows.filter(
  ({ best }, k) => best.lowS <= before.rows[k].best.highS && before.rows[k].best.lowS <= best.highS,
);
report(
  'Processor time, over the released',
  (after.seconds / before.seconds).toFixed(3),
  'at most 0.333',
  `${after.seconds.toFixed(1)} s for ${after.runs} runs, ${before.seconds.toFixed(1)} s for ${before.runs}`,
);
report(
  'Mean width of the intervals, in log, likewise',
  (meanWidth(after) / meanWidth(before)).toFixed(2),
  'at most 1',
  `single ones ${Math.min(...widths).toFixed(2)} to ${Math.max(...widths).toFixed(2)}; ${overlapping.length} of ${widths.length} overlap`,
);
