import { dimensionOf } from '#core/units/dimensions.ts';
import { formatQuantity } from '#core/units/format.ts';
import { readNumber } from '#core/units/read.ts';
import type { RunSummary } from '#main/api/types.ts';
import { type Column, COLUMNS } from './columns.ts';

export interface Sort {
  key: string;
  descending: boolean;
}

/** A condition on a column, with its value as the user typed it. */
export interface Filter {
  key: string;
  operator: keyof typeof OPERATORS;
  value: string;
}

export const OPERATORS = {
  contains: { label: 'contains', types: ['text'] },
  lacks: { label: 'does not contain', types: ['text'] },
  is: { label: 'is', types: ['text', 'number', 'date'] },
  isNot: { label: 'is not', types: ['text', 'number'] },
  atLeast: { label: '≥', types: ['number', 'date'] },
  atMost: { label: '≤', types: ['number', 'date'] },
};

export type Row =
  | { key: string; kind: 'run'; runs: [RunSummary]; nested: boolean }
  | { key: string; kind: 'group'; runs: RunSummary[]; name: string; expanded: boolean };

/** Puts "run 9" before "Run 10", and 0.25 before 0.5. Several times faster than a collator. */
function sortKey(value: number | string | undefined) {
  if (typeof value !== 'string') return value;
  return value
    .normalize('NFD')
    .toLowerCase()
    .replace(/(\d+)(\.\d+)?/g, (_, whole: string, part = '') => whole.padStart(16, '0') + part);
}

/** Runs without a value come last, whichever way the sort goes. Ties keep their order. */
export function sortRuns(runs: RunSummary[], { key, descending }: Sort): RunSummary[] {
  const column = COLUMNS.get(key);
  if (!column) return runs;
  const sign = descending ? -1 : 1;
  return runs
    .map((run) => ({ run, value: sortKey(column.value(run)) }))
    .sort(({ value: a }, { value: b }) => {
      if (a === b) return 0;
      if (a === undefined || b === undefined) return a === undefined ? 1 : -1;
      return a < b ? -sign : sign;
    })
    .map(({ run }) => run);
}

/** The values that count as equal to what was typed: one number, or a day in local time. */
function spanOf({ type, unit }: Column, text: string): [number, number] | undefined {
  if (type === 'date') {
    const [start, end] = [Date.parse(`${text}T00:00`), Date.parse(`${text}T23:59:59.999`)];
    return Number.isNaN(start) ? undefined : [start, end];
  }
  const number = readNumber(text, dimensionOf(unit));
  return typeof number === 'number' ? [number, number] : undefined;
}

/** A loss is shown negative, but spoken of by its size: "loss ≥ 0.3" asks for −0.3 dB and below. */
const isSizeOfLoss = ({ isLoss }: Column, typed: number) => Boolean(isLoss) && typed >= 0;

/** How a bound on a loss is read, since its sign decides that. */
export function lossFilterText({ key, operator, value }: Filter): string | undefined {
  const column = COLUMNS.get(key);
  const typed = column?.isLoss ? spanOf(column, value)?.[0] : undefined;
  if (!column || typed === undefined || (operator !== 'atLeast' && operator !== 'atMost')) return undefined;
  const more = (operator === 'atLeast') === isSizeOfLoss(column, typed);
  return `Loses ${formatQuantity(Math.abs(typed), 'dB')} or ${more ? 'more' : 'less'}`;
}

/** Undefined while the filter has no value that it can use. */
export function testOf({ key, operator, value }: Filter): ((run: RunSummary) => boolean) | undefined {
  const column = COLUMNS.get(key);
  const wanted = value.trim().toLowerCase();
  if (!column || !wanted) return undefined;
  const negated = operator === 'isNot' || operator === 'lacks';
  if (column.type === 'text') {
    const whole = operator === 'is' || operator === 'isNot';
    const matches = (text: string) =>
      whole ? text.toLowerCase() === wanted : text.toLowerCase().includes(wanted);
    return (run) => (key === 'tags' ? run.tags.some(matches) : matches(column.text(run))) !== negated;
  }
  const span = spanOf(column, value);
  if (!span) return undefined;
  const [least, most] = [
    operator === 'atMost' ? -Infinity : span[0],
    operator === 'atLeast' ? Infinity : span[1],
  ];
  const sign = isSizeOfLoss(column, span[0]) ? -1 : 1;
  return (run) => {
    const own = sign * Number(column.value(run));
    return (own >= least && own <= most) !== negated;
  };
}

export function filterRuns(runs: RunSummary[], filters: Filter[]): RunSummary[] {
  const tests = filters.flatMap((filter) => testOf(filter) ?? []);
  return tests.length ? runs.filter((run) => tests.every((test) => test(run))) : runs;
}

/** Gathers each study's runs under one row, which stands where the first of them would. */
export function groupRows(
  runs: RunSummary[],
  grouped: boolean,
  isExpanded: (group: string) => boolean,
): Row[] {
  const runRow = (run: RunSummary, nested: boolean): Row => ({
    key: run.id,
    kind: 'run',
    runs: [run],
    nested,
  });
  const members = new Map<string | null, RunSummary[]>();
  for (const run of grouped ? runs : []) {
    if (run.group !== null && !members.get(run.group)?.push(run)) members.set(run.group, [run]);
  }
  const rows: Row[] = [];
  for (const run of runs) {
    const group = members.get(run.group);
    if (!group || run.group === null) rows.push(runRow(run, false));
    else if (group[0] === run) {
      const expanded = isExpanded(run.group);
      rows.push({ key: `group ${run.group}`, kind: 'group', runs: group, name: run.group, expanded });
      if (expanded) for (const member of group) rows.push(runRow(member, true));
    }
  }
  return rows;
}

/** Under its study's row a run need not repeat the study's name, which release 1.0.0 put first. */
export function nameInGroup({ name, group }: RunSummary): string {
  const [prefix, suffix] = [`${group}: `, ` · ${group}`];
  if (name.startsWith(prefix)) return name.slice(prefix.length) || name;
  return (name.endsWith(suffix) && name.slice(0, -suffix.length)) || name;
}
