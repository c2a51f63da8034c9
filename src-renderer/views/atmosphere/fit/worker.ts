import { fitRecord } from '#core/analysis/fit/fit-record.ts';
import type { FitOptions } from '#core/analysis/fit/options.ts';
import type { RecordFit } from '#core/analysis/fit/result.ts';
import { unpackRecord } from '#core/atmosphere/record/pack.ts';
import type { MeasuredRecord } from '#core/atmosphere/record/record.ts';
import type { ScenarioRecord } from '#core/scenario/record.ts';
import type { Scenario } from '#core/scenario/schema.ts';
import { attempt, type Attempt } from '#renderer/lib/issues.ts';

export interface FitRequest {
  /** As it was imported, or as a scenario holds it. */
  record: MeasuredRecord | ScenarioRecord;
  scenario: Scenario;
  options: FitOptions;
}

export type FitAnswer = Attempt<RecordFit>;

addEventListener('message', ({ data: { record, scenario, options } }: MessageEvent<FitRequest>) => {
  postMessage(
    attempt(() => fitRecord('digest' in record ? unpackRecord(record) : record, scenario, options)),
  );
});
