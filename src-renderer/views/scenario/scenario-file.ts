import { describeIssue, InputError, messageOf } from '#core/base/errors.ts';
import { readJson } from '#core/base/json.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { downloadJson } from '#renderer/lib/download.ts';
import { toastError } from '#renderer/lib/toasts.ts';
import { useDraftStore } from '#renderer/stores/draft.ts';

export async function readFile(file: File): Promise<unknown> {
  if (file.size > LIMITS.fileBytes) throw new InputError(`is larger than ${LIMITS.fileBytes / 2 ** 20} MiB`);
  return readJson(new Uint8Array(await file.arrayBuffer()));
}

/** Replaces the draft. A file that is not a scenario leaves it as it was. */
export async function openScenarioFile(file: File): Promise<void> {
  try {
    useDraftStore().open(await readFile(file));
  } catch (error) {
    toastError(`${file.name}: ${messageOf(error)}`);
  }
}

export function saveScenarioFile(): void {
  const { scenario, document, issues } = useDraftStore();
  if (!scenario) return toastError(`Not saved. ${describeIssue(issues[0])}`);
  downloadJson(document, scenario.name);
}
