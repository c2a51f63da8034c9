// The page holds only a record's facts, so that a form stays quick. The values are in the library.
import { isObject } from '#core/base/is-object.ts';
import { withRecord, type ScenarioRecord, type WholeRecord } from '#core/scenario/record.ts';
import { api } from '../api/client.ts';

/** Puts a record into the library, and gives its facts. */
export function keepRecord(record: WholeRecord): Promise<ScenarioRecord> {
  return api('records.keep', { record });
}

export function fetchRecord(record: ScenarioRecord): Promise<WholeRecord> {
  return api('records.get', { record });
}

type MayHoldRecord = { atmosphere?: unknown };

function recordIn({ atmosphere }: MayHoldRecord): ScenarioRecord | undefined {
  return isObject(atmosphere) && isObject(atmosphere.record)
    ? (atmosphere.record as ScenarioRecord)
    : undefined;
}

const holding = <Holder extends MayHoldRecord>(scenario: Holder, record: ScenarioRecord): Holder =>
  withRecord(scenario as Holder & { atmosphere: object }, record);

/** Scenarios as a file must hold them: with their records' values. Each record is fetched once. */
export async function withRecordData<Holder extends MayHoldRecord>(scenarios: Holder[]): Promise<Holder[]> {
  const fetched = new Map<string, string>();
  const whole: Holder[] = [];
  for (const scenario of scenarios) {
    const record = recordIn(scenario);
    if (record && !fetched.has(record.digest)) fetched.set(record.digest, (await fetchRecord(record)).data);
    whole.push(record ? holding(scenario, { ...record, data: fetched.get(record.digest) }) : scenario);
  }
  return whole;
}

/** A scenario or a study from a file, once the values of any record in it have gone to the library. */
export async function withRecordKept(input: unknown): Promise<unknown> {
  if (!isObject(input)) return input;
  if (isObject(input.scenario)) return { ...input, scenario: await withRecordKept(input.scenario) };
  const record = recordIn(input);
  return record?.data === undefined
    ? input
    : holding(input, await keepRecord({ ...record, data: record.data }));
}
