import { InputError } from '../base/errors.ts';
import { formatBinarySize } from '../units/format.ts';
import { LIMITS } from './limits.ts';
import { MOST_DATA_LENGTH } from './record.ts';

/** A scenario's or a study's file may pass the usual limit by the data of one record. */
export const SCENARIO_FILE = {
  bytes: LIMITS.fileBytes + MOST_DATA_LENGTH,
  limit: `${formatBinarySize(LIMITS.fileBytes)}, apart from any record`,
};

export function scenarioFileTooLarge(): InputError {
  return new InputError(`is larger than the limit of ${SCENARIO_FILE.limit}`);
}

export function checkScenarioFileSize(bytes: Uint8Array): void {
  if (bytes.length <= LIMITS.fileBytes) return;
  const text = new TextDecoder().decode(bytes);
  const start = /"data"\s*:\s*"/.exec(text);
  const dataLength = start ? text.indexOf('"', start.index + start[0].length) - start.index : 0;
  if (bytes.length - dataLength > LIMITS.fileBytes) throw scenarioFileTooLarge();
}
