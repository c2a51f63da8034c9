import { resolveLayout } from '../array/resolve-layout.ts';
import { InputError } from '../base/errors.ts';
import { findConflicts } from './conflicts.ts';
import { fillDefaults } from '../fields/structure.ts';
import { withDerived } from './derive.ts';
import { parseDraft } from '../scenario/draft.ts';
import { layoutSchema } from '../scenario/layout.ts';
import { defaultReportEvery } from '../scenario/report-grid.ts';
import { scenarioSchema, waveformSchema, type Scenario, type ScenarioDraft } from '../scenario/schema.ts';
import { formatQuantity } from '../units/format.ts';
import { isRecorded, RECORD_FIELDS } from '../scenario/atmosphere-models.ts';

function defaultName(antennas: number, rateHz: number): string {
  return `${antennas} antenna${antennas === 1 ? '' : 's'} at ${formatQuantity(rateHz, 'Hz', 4)}`;
}

/** The same scenario without its unset keys, and with the others in the order that files show them in. */
function inSchemaOrder(scenario: Scenario): Scenario {
  const order = Object.keys(scenarioSchema.shape);
  const entries = Object.entries(scenario).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))) as Scenario;
}

/** A run under another model must not keep a record in its library, or put one in its files. */
function withoutUnusedRecord(atmosphere: ScenarioDraft['atmosphere']): ScenarioDraft['atmosphere'] {
  const used = { ...atmosphere };
  if (!isRecorded(atmosphere)) for (const key of RECORD_FIELDS) Reflect.deleteProperty(used, key);
  return used;
}

/** Validates and fully resolves a scenario, or throws an InputError that lists what is wrong. */
export function parseScenario(input: unknown): Scenario {
  const draft = parseDraft(input);
  const layout = resolveLayout(draft.layout);
  const entered = {
    ...draft,
    name: draft.name?.trim() ? draft.name : defaultName(layout.antennas.length, draft.signal.sampleRateHz),
    layout,
    atmosphere: withoutUnusedRecord(draft.atmosphere),
    waveform: draft.engine === 'waveform' ? (draft.waveform ?? waveformSchema.parse({})) : undefined,
    reportEvery: draft.reportEvery ?? defaultReportEvery(draft),
  };
  const scenario = inSchemaOrder(withDerived(entered));
  // Antennas from a generator or a preset have not been through the schema.
  fillDefaults(layoutSchema, layout);
  const conflicts = findConflicts(scenario);
  if (conflicts.length > 0) throw new InputError(conflicts);
  return scenario;
}
