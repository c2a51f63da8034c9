import type { z } from 'zod';
import { isObject } from '../base/is-object.ts';
import { resolveLayout } from '../array/resolve-layout.ts';
import { InputError, type Issue } from '../base/errors.ts';
import { findConflicts } from './conflicts.ts';
import { defaultReportEvery } from '../scenario/report-grid.ts';
import { scenarioSchema, waveformSchema, type Scenario, type ScenarioDraft } from '../scenario/schema.ts';

function toIssue({ path, message }: z.core.$ZodIssue): Issue {
  const parts = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`));
  return { path: parts.join('').replace(/^\./, ''), message };
}

/** Parses with any schema, or throws an InputError. A misspelt key comes first: it explains a missing one. */
export function parseWith<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const rank = (issue: z.core.$ZodIssue) => (issue.code === 'unrecognized_keys' ? 0 : 1);
  throw new InputError(parsed.error.issues.toSorted((a, b) => rank(a) - rank(b)).map(toIssue));
}

/** Checks each field and fills in defaults, leaving the layout as it was described. */
export function parseDraft(input: unknown): ScenarioDraft {
  if (!isObject(input))
    throw new InputError('a scenario must be an object, such as {"atmosphere": {"model": "none"}}');
  const { layout } = input;
  const withKind = isObject(layout) && { layout: { kind: 'line', ...layout } };
  return parseWith(scenarioSchema, { atmosphere: {}, ...input, ...withKind });
}

function defaultName(antennas: number, rateHz: number): string {
  const [scale, prefix] = (
    [
      [1e9, 'G'],
      [1e6, 'M'],
      [1e3, 'k'],
    ] as const
  ).find(([size]) => rateHz >= size) ?? [1, ''];
  return `${antennas} antenna${antennas === 1 ? '' : 's'} at ${Number((rateHz / scale).toPrecision(4))} ${prefix}Hz`;
}

/** Validates and fully resolves a scenario, or throws an InputError that lists what is wrong. */
export function parseScenario(input: unknown): Scenario {
  const draft = parseDraft(input);
  const layout = resolveLayout(draft.layout);
  const { version, source, atmosphere, signal, combiners, engine, samples, realizations, seed } = draft;
  const scenario: Scenario = {
    version,
    name: draft.name?.trim() ? draft.name : defaultName(layout.antennas.length, signal.sampleRateHz),
    layout,
    source,
    atmosphere,
    signal,
    combiners,
    engine,
    ...(engine === 'waveform' && { waveform: draft.waveform ?? waveformSchema.parse({}) }),
    samples,
    reportEvery: draft.reportEvery ?? defaultReportEvery(draft),
    realizations,
    seed,
  };
  const conflicts = findConflicts(scenario);
  if (conflicts.length > 0) throw new InputError(conflicts);
  return scenario;
}
