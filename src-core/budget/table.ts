// One or more budgets side by side, as the app, the reports and the command line lay them out.
import { formatCsv } from '../base/csv.ts';
import { signalWayOf } from '../scenario/link.ts';
import type { Scenario } from '../scenario/schema.ts';
import { formatFixed, formatQuantity, MISSING } from '../units/format.ts';
import { LINES, type BudgetLine, type LineKey } from './lines.ts';
import type { LinkBudget } from './link-budget.ts';

export interface BudgetColumn {
  heading: string;
  budget: LinkBudget;
}

export interface BudgetRow extends Pick<BudgetLine, 'key' | 'label' | 'unit' | 'role' | 'note'> {
  /** One for each column; undefined where its budget has no such line. */
  cells: (BudgetLine | undefined)[];
}

const PHASING_ONLY = 'the loss covers phasing only, not attenuation, sky noise or the loss across each dish.';

/** What to say under the losses of runs, if any of them has no budget. */
export function phasingOnlyNote(runs: Pick<Scenario, 'link'>[]): string | undefined {
  const without = runs.filter(({ link }) => signalWayOf(link) !== 'budget').length;
  if (without === 0) return undefined;
  return `${without === runs.length ? 'With no link budget' : 'For the runs with no link budget'}, ${PHASING_ONLY}`;
}

const SLIGHT_DB = 0.1;

/** A budget's inputs are known to a hundredth of a decibel at best, however well a run knows its combining loss. */
export const MARGIN_DECIMALS = 2;
export const BIT_RATE_DIGITS = 3;

export const formatBitRate = (bitsPerSecond?: number | null) =>
  formatQuantity(bitsPerSecond, 'bit/s', BIT_RATE_DIGITS);

/** A line's value without its unit, unless it is a bit rate, whose multiple varies. */
export function lineText(line?: BudgetLine): string {
  if (!line || line.value === null) return MISSING;
  const { unit, value, basis } = line;
  // A good combiner and a small dish lose thousandths of a decibel, which should not read as nothing.
  const isSlight = line.role === 'term' && value !== 0 && Math.abs(value) < SLIGHT_DB;
  const mark = basis ? { bound: '≤ ', predicted: '≈ ' }[basis] : '';
  return (
    mark + (unit === 'bit/s' ? formatBitRate(value) : formatFixed(value, unit === 'K' ? 1 : isSlight ? 3 : 2))
  );
}

export const shownUnit = ({ unit }: Pick<BudgetLine, 'unit'>) => (unit === 'bit/s' ? '' : unit);

/** A row for each line that any column has. */
export function budgetRows(columns: BudgetColumn[]): BudgetRow[] {
  return (Object.keys(LINES) as LineKey[]).flatMap((key) => {
    const cells = columns.map(({ budget }) => budget.lines.find((line) => line.key === key));
    if (!cells.some(Boolean)) return [];
    const [label, unit, role] = LINES[key];
    const notes = new Set(cells.map((line) => line?.note).filter(Boolean));
    return { key, label, unit, role, note: [...notes].join(' | '), cells };
  });
}

/** For people to read: the headings, then a row for each line. */
export function budgetText(columns: BudgetColumn[]): string[][] {
  return [
    ['Line', ...columns.map(({ heading }) => heading), 'Unit', 'Basis'],
    ...budgetRows(columns).map((row) => [row.label, ...row.cells.map(lineText), shownUnit(row), row.note]),
  ];
}

const BASIS_WORDS = { bound: 'at most, before the combining loss', predicted: 'with a predicted loss' };

/** With every digit. */
export function budgetCsv(columns: BudgetColumn[]): string {
  const rows = budgetRows(columns).map(({ key, label, unit, role, note, cells }) => {
    const bases = cells.map((line) => line?.basis && line.key !== 'combiningLoss' && BASIS_WORDS[line.basis]);
    const notes = [note, ...new Set(bases)].filter(Boolean).join('; ');
    return [key, label, role, unit, ...cells.map((line) => line?.value), notes];
  });
  return formatCsv([
    ['key', 'line', 'role', 'unit', ...columns.map(({ heading }) => heading), 'basis'],
    ...rows,
  ]);
}
