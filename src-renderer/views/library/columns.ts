import { type Parameter, PARAMETERS, parametersOf, parameterText } from '#core/analysis/parameters.ts';
import { formatBitRate } from '#core/budget/table.ts';
import { combinerTexts } from '#core/scenario/combiner-label.ts';
import type { CombinerSummary, RunSummary } from '#main/api/types.ts';
import { bestCombiner } from '#renderer/components/runs/best-combiner.ts';
import { STATUSES } from '#renderer/components/runs/run-status.ts';
import { formatDb, formatDuration } from '#core/units/format.ts';
import { formatDate } from '#renderer/lib/format-date.ts';

export interface Column {
  key: string;
  group: string;
  label: string;
  /** For the table's head, where the group is not in sight. */
  heading: string;
  /** In pixels. */
  width: number;
  /** Its share of any spare width. */
  grows?: number;
  type: 'text' | 'number' | 'date';
  unit?: string;
  /** Its values are losses in dB, which are negative. */
  isLoss?: boolean;
  /** It stays out of sight until some run has a code. */
  needsCode?: boolean;
  /** What sorting and filters go by. */
  value(run: RunSummary): number | string | undefined;
  text(run: RunSummary): string;
}

function bestText(run: RunSummary): string {
  const best = bestCombiner(run);
  return best ? combinerTexts(run.parameters)[run.combiners.indexOf(best)] : '';
}

function textColumn(key: string, label: string, width: number, text: Column['text'], grows = 0): Column {
  const value = (run: RunSummary) => text(run) || undefined;
  return { key, group: 'Run', label, heading: label, width, grows, type: 'text', value, text };
}

function resultColumn(key: Exclude<keyof CombinerSummary, 'label' | 'trend'>, label: string): Column {
  const isLoss = key !== 'arrayGainDb' && key !== 'marginDb';
  const value = (run: RunSummary) => bestCombiner(run)?.[key] ?? undefined;
  const text = (run: RunSummary) => (run.combiners.length ? formatDb(value(run), isLoss ? 3 : 2) : '');
  return {
    key,
    group: 'Result',
    label,
    heading: label,
    width: widthOf(label),
    type: 'number',
    unit: 'dB',
    isLoss,
    value,
    text,
  };
}

const widthOf = (heading: string) => Math.max(84, 6.3 * heading.length + 32);

const HEADINGS: Record<string, string | undefined> = {
  layout: 'Layout',
  'atmosphere.model': 'Atmosphere',
  'layout.seed': 'Layout seed',
};

function parameterColumn(parameter: Parameter): Column {
  const { key, group, label, isNumber, unit } = parameter;
  const heading = HEADINGS[key] ?? (key.includes('[') ? `${group}: ${label}` : label);
  const text = (run: RunSummary) => parameterText(parameter, run.parameters);
  return {
    key,
    group,
    label,
    heading,
    width: key === 'layout' ? 160 : Math.max(widthOf(heading), isNumber ? 0 : 108),
    type: isNumber ? 'number' : 'text',
    unit,
    value: (run) =>
      isNumber ? (parameter.read(run.parameters) as number | undefined) : text(run) || undefined,
    text,
  };
}

export const NAME_COLUMN = textColumn('name', 'Name', 220, ({ name }) => name, 1);

const OWN_COLUMNS: Column[] = [
  textColumn('status', 'Status', 150, ({ status }) => STATUSES[status].label),
  textColumn('tags', 'Tags', 90, ({ tags }) => tags.join(', '), 0.5),
  textColumn('notes', 'Notes', 160, ({ notes }) => notes, 1),
  textColumn('group', 'Study', 160, ({ group }) => group ?? ''),
  textColumn('combiners', 'Combiners', 100, ({ parameters }) => combinerTexts(parameters).join('; '), 0.5),
  {
    ...textColumn('createdAt', 'Created', 166, (run) => formatDate(run.createdAt)),
    type: 'date',
    value: (run) => run.createdAt,
  },
  {
    ...textColumn('elapsedS', 'Compute time', 116, ({ elapsedS }) =>
      elapsedS ? formatDuration(elapsedS) : '',
    ),
    type: 'number',
    unit: 's',
    value: (run) => run.elapsedS || undefined,
  },
  textColumn('engineVersion', 'Engine version', 120, ({ engineVersion }) => engineVersion),
  textColumn('id', 'Id', 130, ({ id }) => id),
  resultColumn('finalLossDb', 'Final loss'),
  resultColumn('lossDb', 'Steady-state loss'),
  resultColumn('p05Db', '5th percentile'),
  resultColumn('arrayGainDb', 'Array gain'),
  { ...resultColumn('marginDb', 'Margin'), needsCode: true },
  {
    ...resultColumn('bitRateBps', 'Supported bit rate'),
    unit: 'bit/s',
    isLoss: false,
    needsCode: true,
    text: (run) => (run.combiners.length ? formatBitRate(bestCombiner(run)?.bitRateBps) : ''),
  },
  { ...textColumn('best', 'Best combiner', 130, bestText), group: 'Result' },
];

/** Every column, by key. */
export const COLUMNS = new Map(
  [NAME_COLUMN, ...OWN_COLUMNS, ...PARAMETERS.map(parameterColumn)].map((column) => [column.key, column]),
);

export const DEFAULT_COLUMNS = [
  'status',
  'lossDb',
  'marginDb',
  'bitRateBps',
  'layout.count',
  'atmosphere.model',
  'signal.sampleRateHz',
  'combiners',
  'tags',
  'createdAt',
];

/** In pixels. The name stays in sight as the others scroll, so the widest must leave room in the least window. */
export const COLUMN_WIDTHS = { min: 56, max: 720 };

/** The column at the width that the user gave it, if any. It then takes no share of the spare width. */
export function withWidth(column: Column, width?: number): Column {
  if (typeof width !== 'number') return column;
  return {
    ...column,
    width: Math.round(Math.min(Math.max(width, COLUMN_WIDTHS.min), COLUMN_WIDTHS.max)),
    grows: 0,
  };
}

/** The columns with these keys. A stored key that names none is passed over. */
export function columnsOf(keys: string[]): Column[] {
  return keys.flatMap((key) => COLUMNS.get(key) ?? []);
}

/** The keys without those of the columns that would be empty, since none of the runs has a code. */
export function usefulKeys(keys: string[], runs: RunSummary[]): string[] {
  const isCoded = runs.some(({ parameters }) => parameters.derived?.code);
  return keys.filter((key) => isCoded || !COLUMNS.get(key)?.needsCode);
}

/** By group: the library's own columns, the parameters that any of the runs has, and those in `inUse`. */
export function columnChoices(runs: RunSummary[], inUse: string[]): [group: string, Column[]][] {
  const present = parametersOf(runs.map((run) => run.parameters));
  const keys = new Set(usefulKeys([...inUse, ...[...OWN_COLUMNS, ...present].map(({ key }) => key)], runs));
  const columns = [...COLUMNS.values()].filter(({ key }) => keys.has(key));
  const groups = [...new Set(columns.map(({ group }) => group))];
  return groups.map((name) => [name, columns.filter(({ group }) => group === name)]);
}
