import { kindOf } from '#core/study/kinds.ts';
import { studyCaveats, studyCsv, studyTable } from '#core/study/study-text.ts';
import type { StudyResult } from '#core/study/study.ts';
import { shownStudy } from '#core/study/shown-study.ts';
import { writeOutput } from './output.ts';
import { formatTable, printable } from './terminal.ts';

/** Prints a study as its kind lays it out, and writes its summaries to `out`, as CSV or else as JSON. */
export async function presentStudy(study: StudyResult, out?: string): Promise<void> {
  const kind = kindOf(study.sweep);
  const shown = shownStudy(study);
  const details = kind.details?.(shown);
  const remarks = [...(kind.notes?.(shown) ?? []), ...studyCaveats(shown)].map(printable);
  const parts = [details && formatTable(details), formatTable(studyTable(shown)), remarks.join('\n')];
  console.log(parts.filter(Boolean).join('\n\n'));
  if (out) await writeOutput(out, /\.csv$/i.test(out) ? studyCsv(study) : `${JSON.stringify(study)}\n`);
}
