import { DEFAULT_ARRAY_SIZE } from './slurm-options.ts';
import type { SlurmPlan } from './slurm-plan.ts';
import template from './slurm.sh?raw';
import { wholeOf } from '../atmosphere/record/pack.ts';
import { withoutData, withRecord } from '../scenario/record.ts';
import type { Scenario } from '../scenario/schema.ts';
import { lastingForm } from '../scenario/identity.ts';

const LABEL_LENGTH = 48;

/** Safe in a file name, a job name and an unquoted shell word. */
export function slug(name: string): string {
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ['study'];
  return words.join('-').slice(0, LABEL_LENGTH).replace(/-$/, '');
}

/** Between single quotes the shell reads nothing but the closing quote. */
const quote = (text: string) => `'${text.replaceAll("'", String.raw`'\''`)}'`;

/** One line of ASCII, which no locale or file transfer alters. */
function asciiJson(value: unknown): string {
  const escape = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}

const shellList = (name: string, items: (string | number)[]) =>
  [`${name}=(`, ...items.map((item) => `  ${quote(String(item))}`), ')'].join('\n');

function directives({ partition, account, time, memory, cpus }: SlurmPlan): string[] {
  const values = { partition, account, time, mem: memory, nodes: 1, ntasks: 1, 'cpus-per-task': cpus };
  return Object.entries(values).flatMap(([key, value]) => (value ? `#SBATCH --${key}=${value}` : []));
}

/**
 * An index must be less than MaxArraySize. So a size that the user gives counts from 0, and then fits
 * whether it was read from MaxArraySize or from a limit on the number of tasks.
 */
function arrayData({ arraySize }: SlurmPlan): string[] {
  return [`array_size=${arraySize ?? DEFAULT_ARRAY_SIZE}`, `first_index=${arraySize === undefined ? 1 : 0}`];
}

/** The script writes a record's values to a file of their own, which the scenario names in their place. */
function withDataPath(scenario: Scenario): Scenario {
  const { record } = scenario.atmosphere;
  const filed = record && { ...withoutData(record), dataPath: `../records/${record.digest}` };
  return filed ? withRecord(scenario, filed) : scenario;
}

/** The points of a sweep mostly share a layout and a record, which are most of their text; so each is written once. */
function scenarioData({ points }: SlurmPlan): string[] {
  const layouts = new Map<string, number>();
  const settings: string[] = [];
  const layoutOf = points.map(({ scenario }) => {
    const { layout, ...rest } = lastingForm(withDataPath(scenario));
    settings.push(asciiJson(rest));
    const json = asciiJson(layout);
    const index = layouts.get(json) ?? layouts.size;
    layouts.set(json, index);
    return index;
  });
  const records = new Map(
    points
      .flatMap(({ scenario }) => scenario.atmosphere.record ?? [])
      .map((record) => [record.digest, wholeOf(record).data]),
  );
  return [
    shellList(
      'labels',
      points.map(({ scenario }) => slug(scenario.name)),
    ),
    shellList(
      'shards',
      points.map(({ shards }) => shards),
    ),
    shellList('settings', settings),
    shellList('layout_of', layoutOf),
    shellList('layouts', [...layouts.keys()]),
    shellList('record_digests', [...records.keys()]),
    shellList('records', [...records.values()]),
  ];
}

/** A study with no name of its own is called after its parameters, and release 1.0.0 had another word for this one. */
const formerName = (name: string) => name.replace(/Symbol rate/gi, 'Sample rate');

export interface SlurmStudy {
  name: string;
  /** The path of the phaseup command that writes the script, which is tried before the PATH. */
  writtenBy?: string;
}

/** A bash script that holds the scenarios and submits them. */
export function slurmScript(plan: SlurmPlan, { name, writtenBy = '' }: SlurmStudy): string {
  const parts: Record<string, string[]> = {
    directives: directives(plan),
    data: [
      `folder=phaseup-${slug(name)}`,
      `former_folder=phaseup-${slug(formerName(name))}`,
      `written_by=${quote(writtenBy)}`,
      `shards_chosen=${Number(plan.areShardsChosen)}`,
      ...arrayData(plan),
      ...scenarioData(plan),
    ],
  };
  return template.replace(/^#@(\w+)$/gm, (_, part: string) => parts[part].join('\n'));
}
