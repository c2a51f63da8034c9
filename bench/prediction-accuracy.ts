// The prediction against the engine, on seeded random links. It fails if a prediction breaks its promise.
// Usage: node bench/prediction-accuracy.ts [PLOT.svg]      The manual's plot is docs/images/prediction.svg.
import { writeFileSync } from 'node:fs';
import { logSpaced } from '#core/numerics/grids.ts';
import { predictLosses } from '#core/planning/prediction/predict.ts';
import { traitsOf } from '#core/scenario/combiner-kinds.ts';
import type { Figure } from '#renderer/components/chart/figure.ts';
import { figureSvg } from '#renderer/components/chart/paper.ts';
import { allowedErrorDb, measureLoss, PROMISE, randomLink } from '../test/support/random-links.ts';
import { MACHINE } from './processes.js';

const LINKS = 200;
/** Each run aims at a standard error of this share of the allowed error, within this many seconds. */
const [PRECISION, MOST_SECONDS] = [0.1, 1.5];
/** The plot's range of losses, in dB. */
const PLOTTED = { min: 1e-4, max: 10 };

const links = Array.from({ length: LINKS }, (_, k) => {
  const scenario = randomLink(k + 1);
  const [{ lossDb, declined }] = predictLosses(scenario);
  const engine = measureLoss(scenario, PRECISION, MOST_SECONDS);
  return {
    seed: k + 1,
    kind: traitsOf(scenario.combiners[0]).label,
    predictedDb: lossDb,
    declined: declined?.code,
    engineDb: engine.lossDb,
    stderrDb: engine.stderrDb,
    ofAllowed: Math.abs(lossDb - engine.lossDb) / allowedErrorDb(engine.lossDb),
  };
});

const isSmall = ({ engineDb }) => -engineDb < PROMISE.belowDb;
const answered = links.filter(({ declined }) => !declined);
const promised = answered.filter(isSmall);
const broken = promised.filter(({ ofAllowed }) => ofAllowed > 1);
const percent = (share) => `${(100 * share).toFixed(1)}%`;

function printRow(label, group) {
  // Below this loss the allowance is the fixed one, and a share of the loss says little.
  const errors = group
    .filter(({ engineDb }) => -engineDb >= PROMISE.leastDb)
    .map(({ predictedDb, engineDb }) => Math.abs(predictedDb / engineDb - 1))
    .sort((a, b) => a - b);
  const cells = [
    String(group.length),
    ...[errors[errors.length >> 1], errors.at(-1)].map((share) =>
      share === undefined ? '-' : percent(share),
    ),
    percent(Math.max(0, ...group.map(({ ofAllowed }) => ofAllowed))),
  ];
  console.log(label.padEnd(22) + cells.map((cell) => cell.padStart(14)).join(''));
}

function plot(): Figure {
  const losses = logSpaced(PLOTTED.min, PROMISE.belowDb, 200);
  const shown = (lossDb) => Math.max(PLOTTED.min, -lossDb);
  return {
    title: 'Predicted against simulated loss',
    x: { label: 'Loss in the engine', unit: 'dB', log: true, ...PLOTTED },
    y: { label: 'Predicted loss', unit: 'dB', log: true, ...PLOTTED },
    series: [
      {
        kind: 'band',
        name: `Within ${percent(PROMISE.share).replace('.0', '')} or ${PROMISE.leastDb} dB`,
        color: '#8a8a8a',
        x: losses,
        low: losses.map((loss) => Math.max(PLOTTED.min, loss - allowedErrorDb(loss))),
        high: losses.map((loss) => loss + allowedErrorDb(loss)),
      },
      ...[...Map.groupBy(answered, ({ kind }) => kind)].sort().map(([name, group]) => ({
        kind: 'scatter' as const,
        name,
        size: 2.2,
        x: group.map(({ engineDb }) => shown(engineDb)),
        y: group.map(({ predictedDb }) => shown(predictedDb)),
      })),
    ],
  };
}

console.log(
  `${MACHINE}\nErrors as a share of the engine's loss, where that is ${PROMISE.leastDb} dB or more:`,
);
console.log(
  ' '.repeat(22) + ['Links', 'Median', 'Largest', 'Of allowed'].map((cell) => cell.padStart(14)).join(''),
);
for (const [kind, group] of [...Map.groupBy(promised, ({ kind }) => kind)].sort()) printRow(kind, group);
printRow(`All under ${PROMISE.belowDb} dB`, promised);
printRow(
  'Larger losses',
  answered.filter((link) => !isSmall(link)),
);
const declined = links.filter((link) => link.declined);
console.log(
  `${declined.length} of ${LINKS} declined, ${declined.filter(isSmall).length} of them under ${PROMISE.belowDb} dB.`,
);
console.log(`${broken.length} beyond the promise.`);
for (const { seed, kind, declined: code, predictedDb, engineDb, stderrDb } of [...declined, ...broken])
  console.log(
    `  Seed ${seed}, ${kind}: ${code ?? predictedDb.toFixed(4)}; engine ${engineDb.toFixed(4)} ± ${stderrDb.toFixed(4)} dB`,
  );
const { user, system } = process.cpuUsage();
console.log(`${((user + system) / 1e6).toFixed(0)} s of processor time.`);
if (process.argv[2]) writeFileSync(process.argv[2], figureSvg(plot()));
process.exitCode = broken.length > 0 ? 1 : 0;
