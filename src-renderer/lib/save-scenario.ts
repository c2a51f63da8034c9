import { withTimes } from '#core/scenario/times.ts';
import type { RunSummary } from '#main/api/types.ts';
import { api } from '../api/client.ts';
import { downloadJson } from './download.ts';

/** Downloads a run's resolved scenario, with its times as times. */
export async function saveScenario({ id, name }: RunSummary): Promise<void> {
  downloadJson(withTimes(await api('runs.scenario', { id })), name);
}
