export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}

/** Users' text without the control characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${printable(warning)}`);
}

export function printError(message: string): void {
  console.error(`phaseup: ${message.split('\n').map(printable).join('\n')}`);
}

/** Aligned columns; the first row is the heading. */
export function formatTable(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, k) => cells.reduce((width, row) => Math.max(width, row[k].length), 0));
  return cells
    .map((row) =>
      row
        .map((cell, k) => cell.padEnd(widths[k]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}
