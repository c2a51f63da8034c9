import { ATMOSPHERE_MODELS } from '../scenario/atmosphere-models.ts';
import { combinerTexts } from '../scenario/combiner-label.ts';
import { formatApart } from '../units/format.ts';
import { type Parameter, parametersOf, parameterText, type RunSettings } from './parameters.ts';

const MAX_PHRASES = 3;

/** These follow from others, so they are named only if nothing else tells two runs apart. */
const LAST_RESORT = /^(layout\.|reportEvery|durationS)/;

/** A run has these only if they were given, so that to have one is itself a difference. */
const MAY_BE_LEFT_OUT = /^atmosphere\.topWind/;

/** Their values need no label. */
const SELF_EXPLAINING = [
  'layout',
  'combiners',
  'signal.sampleRateHz',
  'signal.modulation',
  'waveform.pulse',
  'weather.site',
  'link.receiver',
  'link.code',
];

const lowerFirst = (text: string) => text.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());

/** A legend gives a fraction to this many digits, and to more only if two would otherwise read alike. */
const LEGEND_DIGITS = 4;

function briefText(parameter: Parameter, run: RunSettings, runs: RunSettings[]): string {
  const value = parameter.read(run);
  if (typeof value !== 'number' || Number.isInteger(value)) return parameterText(parameter, run);
  const values = runs.map(parameter.read).filter((each) => typeof each === 'number');
  return formatApart(values, parameter.unit, LEGEND_DIGITS)[values.indexOf(value)];
}

function phrase(parameter: Parameter, run: RunSettings, runs: RunSettings[]): string {
  const { key, group, label } = parameter;
  const text = briefText(parameter, run, runs);
  if (key === 'atmosphere.model') return ATMOSPHERE_MODELS[run.atmosphere.model].phrase;
  if (!text || SELF_EXPLAINING.includes(key)) return text;
  const owner = /^(layout\.|signal\.interferers\[)/.test(key) ? `${lowerFirst(group)} ` : '';
  return `${owner}${lowerFirst(label)} ${text}`;
}

/** Whether the weather or the link gave a parameter, so that a legend had better name what it follows from. */
const isDerived = (key: string, { derived }: RunSettings) =>
  (key === 'signal.snrDb' && derived?.snrDb !== undefined) ||
  (key === 'atmosphere.strength' && derived?.strength !== undefined);

const countDistinct = (runs: RunSettings[], parameters: Parameter[]) =>
  new Set(runs.map((run) => JSON.stringify(parameters.map(({ read }) => read(run))))).size;

/** The combiners that not every run has, as one parameter. */
function ownCombiners(runs: RunSettings[]): Parameter {
  const labels = new Map(runs.map((run) => [run, combinerTexts(run, runs)]));
  const isShared = (label: string) => runs.every((run) => labels.get(run)?.includes(label));
  const read = (run: RunSettings) =>
    labels
      .get(run)
      ?.filter((label) => !isShared(label))
      .join('; ');
  return { key: 'combiners', group: 'Combiners', label: 'Combiners', isNumber: false, read, format: String };
}

/** The few that tell most runs apart, then any others for which there is room; and whether some are left out. */
function telling(runs: RunSettings[]): { named: Parameter[]; isPartial: boolean } {
  const candidates = parametersOf(runs).filter(({ key, read }) => {
    const values = new Set(runs.map(read));
    // A parameter that only some runs have follows from the choice that gave it to them.
    if (!LAST_RESORT.test(key) && !MAY_BE_LEFT_OUT.test(key)) values.delete(undefined);
    return values.size > 1 && !key.startsWith('combiners[');
  });
  const usual = candidates.filter(
    ({ key }) => !LAST_RESORT.test(key) && !runs.every((run) => isDerived(key, run)),
  );
  const combiners = ownCombiners(runs);
  const chosen: Parameter[] = [];
  for (const pool of [usual, [combiners], candidates]) {
    while (chosen.length < MAX_PHRASES) {
      const counts = pool.map((parameter) => countDistinct(runs, [...chosen, parameter]));
      const most = Math.max(...counts);
      if (most <= countDistinct(runs, chosen)) break;
      chosen.push(pool[counts.indexOf(most)]);
    }
  }
  const wanted = [...new Set([...chosen, ...usual])];
  // A long label may be cut short on screen, so what tells the runs apart comes first.
  if (wanted.length > MAX_PHRASES) return { named: wanted.slice(0, MAX_PHRASES), isPartial: true };
  return { named: [...candidates, combiners].filter((one) => wanted.includes(one)), isPartial: false };
}

/** What sets each run apart, such as "separable AR, 1 kHz"; empty where nothing does. */
export function describeDifferences(runs: RunSettings[]): string[] {
  const { named, isPartial } = telling(runs);
  return runs.map((run) =>
    [...named.map((parameter) => phrase(parameter, run, runs)), isPartial && '…'].filter(Boolean).join(', '),
  );
}

/** Numbers the repeats, so that no two are alike. */
export function madeUnique(labels: string[]): string[] {
  const taken = new Set<string>();
  return labels.map((label) => {
    let unique = label;
    for (let k = 2; taken.has(unique); k++) unique = `${label} (${k})`;
    taken.add(unique);
    return unique;
  });
}
