import { lineText, type BudgetColumn } from '#core/budget/table.ts';
import type { BudgetLine } from '#core/budget/lines.ts';
import type { Figure, Series } from '../chart/figure.ts';
import { PALETTE } from '../chart/palette.ts';

/** More would push the rest of a page out of sight. */
export const MOST_WATERFALLS = 4;

const KINDS = { Level: PALETTE.Blue, Gain: PALETTE.Green, Loss: PALETTE.Vermilion };

const kindOf = ({ role, value }: BudgetLine) =>
  role === 'total' ? 'Level' : Number(value) > 0 ? 'Gain' : 'Loss';

/** Each term is a bar from the running sum before it to the sum after; each total is a bar from zero. */
export function waterfallFigure({ heading, budget }: BudgetColumn): Figure {
  const lines = budget.lines.filter(({ role }) => role !== 'aside');
  let sum = 0;
  const bars = lines.map((line, k) => {
    const from = line.role === 'total' ? 0 : sum;
    sum = from + (line.value ?? 0);
    const sign = kindOf(line) === 'Gain' ? '+' : '';
    const text = line.value === null ? 'not known yet' : `${sign}${lineText(line)} ${line.unit}`;
    return { kind: kindOf(line), row: lines.length - 1 - k, from, to: sum, text };
  });
  const series = Object.entries(KINDS).map(([name, color]): Series => {
    const own = bars.filter(({ kind }) => kind === name);
    return {
      kind: 'spans',
      name,
      color,
      x: own.map(({ to }) => to),
      y: own.map(({ row }) => row),
      from: own.map(({ from }) => from),
      texts: own.map(({ text }) => text),
    };
  });
  return {
    title: `Budget: ${heading}`,
    x: { label: 'Running sum', unit: 'dB' },
    y: {
      label: '',
      categories: lines.map(({ label }) => label).reverse(),
      min: -0.6,
      max: lines.length - 0.4,
    },
    series,
  };
}
