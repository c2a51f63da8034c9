import { withTimes } from '#core/scenario/times.ts';
import type { RunSummary } from '#main/api/types.ts';
import { api } from '../api/client.ts';
import { downloadJson } from './download.ts';
import { withRecordData } from './records.ts';

/** Downloads a run's resolved scenario, with its times as times. */
export async function saveScenario({ id, name }: RunSummary): Promise<void> {
  const [scenario] = await withRecordData([await api('runs.scenario', { id })]);
  downloadJson(withTimes(scenario), name);
}
