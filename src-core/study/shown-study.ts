import { kindOf } from './kinds.ts';
import type { StudyResult } from './study.ts';

/** A result for people to read, in which each combiner's spans have their units. Files get the result as it is. */
export function shownStudy<Result extends StudyResult>(study: Result): Result {
  const combiners = kindOf(study.sweep).combinerTexts(study.sweep);
  const rows = study.rows.map((row) => ({
    ...row,
    combiner: combiners[study.combiners.indexOf(row.combiner)],
  }));
  return { ...study, combiners, rows };
}
