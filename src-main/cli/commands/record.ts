import type { Command } from 'commander';
import { describeRecord } from '#core/atmosphere/record/describe.ts';
import { packRecord } from '#core/atmosphere/record/pack.ts';
import { withoutData } from '#core/scenario/record.ts';
import { addRecordFlags, readRecordFile, recordOptionsOf } from '../input/record-file.ts';
import { printable, printJson } from '../output/terminal.ts';

const EPILOGUE = `
To replay a record, name it in a scenario, with any of these options beside its path:
  "atmosphere": { "model": "recorded", "record": { "path": "night.csv", "unit": "deg" } }`;

async function show(path: string, flags: { json?: boolean }): Promise<void> {
  const read = await readRecordFile(path, recordOptionsOf(flags));
  const record = withoutData(packRecord(read));
  if (flags.json) printJson({ ...record, assumptions: read.assumptions, warnings: read.warnings });
  else
    console.log(
      `${printable(record.name)}: ${describeRecord(record)}\nColumns: ${printable(record.columns.join(', '))}`,
    );
}

export function define(command: Command): void {
  command
    .description('read a record of measured phases or delays, and say what was found and assumed')
    .argument('<file>', 'a table of text, an .xlsx workbook, or what "phaseup phases" wrote');
  addRecordFlags(command).option('--json', 'as JSON').addHelpText('after', EPILOGUE).action(show);
}
