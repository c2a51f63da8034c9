import { InvalidArgumentError, type Command } from 'commander';
import { dishLosses } from '#core/analysis/aperture-loss.ts';
import {
  atmosphereTheory,
  DEFAULT_DISTANCES_M,
  type AtmosphereTheory,
} from '#core/analysis/atmosphere-theory.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { loadScenario } from '../input/scenario-input.ts';
import { listItems, numberOption } from '../options.ts';
import { formatTable, printJson, warn } from '../output/terminal.ts';
import { formatLength, formatQuantity } from '#core/units/format.ts';
import { formatDecibels } from '../output/result-output.ts';
import { sharedUnitAdvice } from '#core/units/list.ts';

interface Options {
  distances?: number[];
  azimuth?: number;
  threshold?: number;
  curves?: boolean;
  drawn?: boolean;
  json?: boolean;
}

const EPILOGUE = `
With --json it prints { varianceRad2, distanceM, structureRad2, chebyshevBound, coherenceTimeS,
longestBaseline, uncorrectedLossDb, apertureLossDb } and more. The bound is on the chance that the phase
moves by more than the threshold within one sample. With aperture averaging, a figure for one antenna is that
of the smallest dish. --curves and --drawn add the numbers behind the Atmosphere view's charts.

Example:
  phaseup atmosphere scenario.json --distances 1,50,2450 --azimuth 0 --json`;

const FARTHEST_M = 1e12;

function parseDistances(list: string): number[] {
  const items = listItems(list);
  const advice = sharedUnitAdvice(items, 'length');
  if (advice) throw new InvalidArgumentError(`It ${advice}.`);
  return items.map(numberOption(0, FARTHEST_M, 'length'));
}

const parseAzimuth = numberOption(-360, 360, 'angle');
const parseThreshold = numberOption(0.001, 360, 'angle');

const DIGITS = 5;
const PS_PER_S = 1e12;

function printReport(theory: AtmosphereTheory, scenario: Scenario): void {
  const show = (value: number, unit?: string) => formatQuantity(value, unit, DIGITS);
  const degrees = (radians: number) => (radians * 180) / Math.PI;
  const { coherenceTimeS, longestBaseline: longest } = theory;
  const dishes = dishLosses(scenario.layout.antennas, theory.apertureLossDb);
  const figures = [
    ...(theory.diameterM > 0 ? [['For dishes of', formatLength(theory.diameterM)]] : []),
    ['Phase variance', show(theory.varianceRad2, 'rad²')],
    ['Coherence time (1 rad rms)', coherenceTimeS === null ? 'unlimited' : show(coherenceTimeS, 's')],
    [
      `Chance of ${show(theory.thresholdDeg, '°')} within a sample`,
      `at most ${show(Math.min(1, theory.chebyshevBound))}`,
    ],
    ...(longest
      ? [
          ['Longest baseline', formatLength(longest.lengthM)],
          ['Rms phase on it', show(degrees(longest.rmsPhaseRad), '°')],
          ['Rms delay on it', show(longest.rmsDelayS, 's')],
        ]
      : []),
    ['Uncorrected loss', formatDecibels(theory.uncorrectedLossDb)],
    ...dishes.map(({ diameterM, lossDb }) => [
      `Aperture loss, ${formatLength(diameterM)} dish`,
      formatDecibels(lossDb),
    ]),
    ['Baseline azimuth', show(theory.azimuthDeg, '°')],
  ];
  const heading = ['Distance (m)', 'D (rad²)', 'R (rad²)', 'Rms phase (°)', 'Rms delay (ps)'];
  const rows = theory.distanceM.map((distance, k) => [
    formatQuantity(distance),
    show(theory.structureRad2[k]),
    show(theory.correlationRad2[k]),
    show(degrees(theory.rmsPhaseRad[k])),
    show(PS_PER_S * theory.rmsDelayS[k]),
  ]);
  console.log(`${formatTable(figures)}\n\n${formatTable([heading, ...rows])}`);
}

async function report(path: string, options: Options): Promise<void> {
  const {
    distances: distancesM,
    azimuth: azimuthDeg,
    threshold: thresholdDeg,
    curves,
    drawn,
    json,
  } = options;
  const scenario = await loadScenario(path);
  const theory = atmosphereTheory(scenario, { distancesM, azimuthDeg, thresholdDeg, curves, drawn });
  warn(theory.warnings);
  if (json || curves || drawn) printJson(theory);
  else printReport(theory, scenario);
}

export function define(command: Command): void {
  command
    .description("print the structure function and other theory of a scenario's atmosphere")
    .argument('<scenario>', 'a JSON file, or - for standard input')
    .option(
      '--distances <metres>',
      `baseline lengths (default: ${DEFAULT_DISTANCES_M.join()})`,
      parseDistances,
    )
    .option(
      '--azimuth <degrees>',
      "the baselines' direction, clockwise from north (default: the source's)",
      parseAzimuth,
    )
    .option(
      '--threshold <degrees>',
      'the phase change that the Chebyshev bound is for (default: 1)',
      parseThreshold,
    )
    .option('--curves', 'add the correlations, the spectra and the matrix of R; prints JSON')
    .option('--drawn', "add statistics measured on both models' phases, with their theory; prints JSON")
    .option('--json', 'print JSON')
    .addHelpText('after', EPILOGUE)
    .action(report);
}
