// The engine's speed and memory, as ratios between whole processes.
// Usage: node bench/engine.js [--released FOLDER] [--rounds N] [PART ...]      By default, every part.
// FOLDER holds a built release, which then takes turns with this build.
// It needs Python with NumPy and an otherwise idle machine. All the parts take about twenty minutes.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { MACHINE, numpy, phaseup, report } from './processes.js';
import { compare, measure, ROUNDS } from './rounds.js';

const { values: options, positionals: named } = parseArgs({
  options: { released: { type: 'string' }, rounds: { type: 'string', default: String(ROUNDS) } },
  allowPositionals: true,
});
const releasedCli = options.released && resolve(options.released, 'dist/main/cli.js');

const PAPER = { atmosphere: { model: 'separable-ar' }, samples: 1000, realizations: 8192 };
const SMALL = { ...PAPER, realizations: 1024 };
const FROZEN = { model: 'frozen-flow' };

function blockScenario(rate) {
  return {
    atmosphere: FROZEN,
    signal: { sampleRateHz: rate },
    combiners: [{ kind: 'smi', updateEvery: rate / 10 }],
    engine: 'block',
    samples: 60 * rate,
    realizations: 256,
  };
}

function sumpleScenario(count) {
  return {
    layout: { kind: 'grid', count },
    atmosphere: FROZEN,
    combiners: [{ kind: 'sumple', updateEvery: 100 }],
    samples: 2000,
    realizations: 128,
  };
}

/** Each round runs, in this order, the jobs that the chosen parts need. */
const JOBS = {
  numpy: () => numpy(50, PAPER.samples, PAPER.realizations),
  paper: () => phaseup(PAPER),
  released: () => phaseup(PAPER, 2, releasedCli),
  oneWorker: () => phaseup(PAPER, 1),
  frozen: () => phaseup({ ...PAPER, atmosphere: FROZEN }),
  block: () => phaseup(blockScenario(1e6)),
  fastBlock: () => phaseup(blockScenario(1e8)),
  numpy400: () => numpy(400, 2000, 64),
  line400: () => phaseup({ ...PAPER, layout: { kind: 'line', count: 400 }, samples: 2000, realizations: 64 }),
  sumple512: () => phaseup(sumpleScenario(512)),
  sumple2048: () => phaseup(sumpleScenario(2048)),
  small: () => phaseup(SMALL),
  moreSamples: () => phaseup({ ...SMALL, samples: 10 * SMALL.samples }),
  moreRealizations: () => phaseup({ ...SMALL, realizations: 10 * SMALL.realizations }),
};

/** A part that is the ratio of two jobs' times. */
function ratio(work, required, over, under) {
  return { jobs: [over, under], show: (runs) => compare(work, required, runs[over], runs[under]) };
}

const PARTS = {
  paper: ratio("The paper's experiment, NumPy over PhaseUp", '≥ 5×', 'numpy', 'paper'),
  released: ratio("The paper's experiment, released over this", '≥ 1×', 'released', 'paper'),
  frozen: ratio('Frozen flow over separable AR', '≤ 1.5×', 'frozen', 'paper'),
  workers: ratio('One worker over two', '≥ 1.85×', 'oneWorker', 'paper'),
  block: {
    jobs: ['numpy', 'block', 'fastBlock'],
    show(runs) {
      const drawn = ({ samples, realizations }) => samples * realizations;
      const factor = drawn(blockScenario(1e6)) / drawn(PAPER);
      compare('Time per sample, NumPy over block at 1 Msym/s', '≥ 5,000×', runs.numpy, runs.block, {
        factor,
      });
      compare('Block at 100 Msym/s over 1 Msym/s', 'about 1×', runs.fastBlock, runs.block);
    },
  },
  large: ratio('400 antennas, NumPy over PhaseUp', '≥ 8×', 'numpy400', 'line400'),
  sumple: {
    jobs: ['sumple512', 'sumple2048'],
    show({ sumple512, sumple2048 }) {
      const peak = Math.max(...sumple2048.map(({ megabytes }) => megabytes));
      compare('SUMPLE, 2,048 antennas over 512', 'about 4×', sumple2048, sumple512);
      report('SUMPLE, 2,048 antennas: peak memory', `${Math.round(peak)} MB`, '< 2,000 MB', '');
    },
  },
  scaling: {
    jobs: ['small', 'moreSamples', 'moreRealizations'],
    show({ small, moreSamples, moreRealizations }) {
      for (const [what, large] of Object.entries({ samples: moreSamples, realizations: moreRealizations })) {
        compare(`Ten times the ${what}: time`, '≤ 11×', large, small);
        compare(`Ten times the ${what}: memory`, 'about 1×', large, small, { key: 'megabytes' });
      }
    },
  },
};

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) refuse(`There is no part "${unknown}"; the parts are ${Object.keys(PARTS).join(', ')}.`);
if (!/^[1-9]\d*$/.test(options.rounds)) refuse('--rounds must be a whole number, 1 or more.');
if (named.includes('released') && !releasedCli) refuse('The part "released" needs --released FOLDER.');
if (releasedCli && !existsSync(releasedCli)) refuse(`There is no ${releasedCli}: build that release first.`);

const isChosen = (name) => (name === 'released' ? releasedCli : named.length === 0 || named.includes(name));
const parts = Object.keys(PARTS)
  .filter(isChosen)
  .map((name) => PARTS[name]);
const needed = Object.entries(JOBS).filter(([name]) => parts.some(({ jobs }) => jobs.includes(name)));

console.log(MACHINE);
const runs = measure(Object.fromEntries(needed), Number(options.rounds));
for (const { show } of parts) show(runs);
