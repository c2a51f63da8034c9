import { describeIssue, messageOf } from '#core/base/errors.ts';
import { readJson } from '#core/base/json.ts';
import { checkScenarioFileSize, SCENARIO_FILE, scenarioFileTooLarge } from '#core/scenario/file-size.ts';
import { downloadJson } from '#renderer/lib/download.ts';
import { toastError } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';
import { withRecordData, withRecordKept } from '#renderer/lib/records.ts';

export async function readFile(file: File): Promise<unknown> {
  if (file.size > SCENARIO_FILE.bytes) throw scenarioFileTooLarge();
  const bytes = new Uint8Array(await file.arrayBuffer());
  checkScenarioFileSize(bytes);
  return withRecordKept(readJson(bytes));
}

/** Replaces the draft. A file that is not a scenario leaves it as it was. */
export async function openScenarioFile(file: File): Promise<void> {
  try {
    useDraftStore().open(await readFile(file));
  } catch (error) {
    toastError(`${file.name}: ${messageOf(error)}`);
  }
}

export async function saveScenarioFile(): Promise<void> {
  const { scenario, document, issues } = useDraftStore();
  if (!scenario) return toastError(`Not saved. ${describeIssue(issues[0])}`);
  try {
    const [whole] = await withRecordData([document]);
    downloadJson(whole, scenario.name);
  } catch (error) {
    toastError(`Not saved. ${messageOf(error)}`);
  }
}
