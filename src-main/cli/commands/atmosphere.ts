import { InvalidArgumentError, type Command } from 'commander';
import { offsetToward, type Sky } from '#core/atmosphere/geometry.ts';
import { delayOfPhase } from '#core/atmosphere/strength.ts';
import {
  chebyshevBound,
  phaseCorrelation,
  phaseVariance,
  structureFunction,
} from '#core/atmosphere/structure-function.ts';
import { coherenceTime } from '#core/atmosphere/summary.ts';
import { atmosphereWarnings } from '#core/atmosphere/warnings.ts';
import { messagesOf } from '#core/base/warning.ts';
import { isCalm } from '#core/scenario/atmosphere-models.ts';
import { loadScenario } from '../input/input.ts';
import { numberOrText } from '../options.ts';
import { formatTable, printJson, warn } from '../output/terminal.ts';

interface Options {
  distances?: number[];
  azimuth?: number;
  json?: boolean;
}

const DEFAULT_DISTANCES_M = [1, 10, 100, 1000, 10_000];

const EPILOGUE = `
With --json it prints { varianceRad2, distanceM, structureRad2, chebyshevBound }. The bound is on the chance
that the phase moves by more than 1° within one sample.

Example:
  phaseup atmosphere scenario.json --distances 1,50,2450 --azimuth 0 --json`;

function numberWithin(text: string, min: number, max: number, complaint: string): number {
  const value = numberOrText(text);
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw new InvalidArgumentError(complaint);
}

function parseDistances(list: string): number[] {
  const complaint = 'It must be distances from 0 to 1e12 m, separated by commas.';
  return list.split(',').map((text) => numberWithin(text, 0, 1e12, complaint));
}

function parseAzimuth(text: string): number {
  return numberWithin(text, -360, 360, 'It must be a number from -360 to 360°.');
}

function printReport(sky: Sky, distances: number[], azimuthDeg: number, bound: number): void {
  const show = (value: number) => value.toPrecision(5);
  const coherence = coherenceTime(sky);
  const rows = distances.map((distance) => {
    const offset = offsetToward(sky, azimuthDeg, distance);
    const structure = structureFunction(sky, offset);
    const rms = Math.sqrt(structure);
    const values = [
      structure,
      phaseCorrelation(sky, offset),
      (rms * 180) / Math.PI,
      1e12 * delayOfPhase(sky, rms),
    ];
    return [String(distance), ...values.map(show)];
  });
  const figures = [
    ['Phase variance', `${show(phaseVariance(sky))} rad²`],
    ['Coherence time (1 rad rms)', coherence === null ? 'unlimited' : `${show(coherence)} s`],
    ['Chance of 1° within a sample', `at most ${show(Math.min(1, bound))}`],
    ['Baseline azimuth', `${azimuthDeg}°`],
  ];
  const heading = ['Distance (m)', 'D (rad²)', 'R (rad²)', 'Rms phase (°)', 'Rms delay (ps)'];
  console.log(`${formatTable(figures)}\n\n${formatTable([heading, ...rows])}`);
}

async function report(
  path: string,
  { distances = DEFAULT_DISTANCES_M, azimuth, json }: Options,
): Promise<void> {
  const scenario = await loadScenario(path);
  const calm = isCalm(scenario.atmosphere);
  const sky = calm ? { ...scenario, atmosphere: { ...scenario.atmosphere, strength: 0 } } : scenario;
  const warnings = calm
    ? ['atmosphere.model is "none", so every value is zero.']
    : messagesOf(atmosphereWarnings(scenario));
  warn(warnings);
  const azimuthDeg = azimuth ?? scenario.source.azimuthDeg;
  const bound = chebyshevBound(sky, 1 / scenario.signal.sampleRateHz);
  if (!json) return printReport(sky, distances, azimuthDeg, bound);
  printJson({
    varianceRad2: phaseVariance(sky),
    distanceM: distances,
    structureRad2: distances.map((distance) =>
      structureFunction(sky, offsetToward(sky, azimuthDeg, distance)),
    ),
    chebyshevBound: bound,
  });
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
    .option('--json', 'print JSON')
    .addHelpText('after', EPILOGUE)
    .action(report);
}
