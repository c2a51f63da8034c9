// The engine's speed and memory, as ratios between whole processes: node bench/engine.js [PART ...]
// It needs Python with NumPy and an otherwise idle machine, and takes about twenty minutes.
import { MACHINE, numpy, phaseup, report } from './processes.js';
import { compare, measure } from './rounds.js';

const PAPER = { atmosphere: { model: 'separable-ar' }, samples: 1000, realizations: 8192 };
const FROZEN = { model: 'frozen-flow' };

function blockRun(rate) {
  const combiners = [{ kind: 'smi', updateEvery: rate / 10 }];
  const signal = { sampleRateHz: rate };
  return phaseup({
    atmosphere: FROZEN,
    signal,
    combiners,
    engine: 'block',
    samples: 60 * rate,
    realizations: 256,
  });
}

function sumpleRun(count) {
  const combiners = [{ kind: 'sumple', updateEvery: 100 }];
  return phaseup({
    layout: { kind: 'grid', count },
    atmosphere: FROZEN,
    combiners,
    samples: 2000,
    realizations: 128,
  });
}

const PARTS = {
  paper() {
    const { baseline, paper, alone, frozen, slow, fast } = measure({
      baseline: () => numpy(50, 1000, 8192),
      paper: () => phaseup(PAPER),
      alone: () => phaseup(PAPER, 1),
      frozen: () => phaseup({ ...PAPER, atmosphere: FROZEN }),
      slow: () => blockRun(1e6),
      fast: () => blockRun(1e8),
    });
    compare("The paper's experiment, NumPy over PhaseUp", '≥ 5×', baseline, paper);
    compare('Frozen flow over separable AR', '≤ 1.5×', frozen, paper);
    compare('One worker over two', '≥ 1.85×', alone, paper);
    const factor = (6e7 * 256) / (1000 * 8192);
    compare('Time per sample, NumPy over block at 1 Msym/s', '≥ 5,000×', baseline, slow, { factor });
    compare('Block at 100 Msym/s over 1 Msym/s', 'about 1×', fast, slow);
  },

  large() {
    const { baseline, ours } = measure({
      baseline: () => numpy(400, 2000, 64),
      ours: () =>
        phaseup({ ...PAPER, layout: { kind: 'line', count: 400 }, samples: 2000, realizations: 64 }),
    });
    compare('400 antennas, NumPy over PhaseUp', '≥ 8×', baseline, ours);
  },

  sumple() {
    const { quarter, whole } = measure({ quarter: () => sumpleRun(512), whole: () => sumpleRun(2048) });
    const peak = Math.max(...whole.map(({ megabytes }) => megabytes));
    compare('SUMPLE, 2,048 antennas over 512', 'about 4×', whole, quarter);
    report('SUMPLE, 2,048 antennas: peak memory', `${Math.round(peak)} MB`, '< 2,000 MB', '');
  },

  scaling() {
    const base = { ...PAPER, realizations: 1024 };
    const { small, ...larger } = measure({
      small: () => phaseup(base),
      samples: () => phaseup({ ...base, samples: 10 * base.samples }),
      realizations: () => phaseup({ ...base, realizations: 10 * base.realizations }),
    });
    for (const [what, large] of Object.entries(larger)) {
      compare(`Ten times the ${what}: time`, '≤ 11×', large, small);
      compare(`Ten times the ${what}: memory`, 'about 1×', large, small, { key: 'megabytes' });
    }
  },
};

console.log(MACHINE);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) PARTS[name]();
