import type { CombinerKind } from '#core/scenario/combiner.ts';
import type { Layout } from '#core/scenario/layout.ts';
import { parseDraft } from '#core/scenario/draft.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { signalSchema, type ScenarioDraft, type ScenarioInput } from '#core/scenario/schema.ts';
import { attempt } from '#renderer/lib/issues.ts';
import type { Typed } from '#core/units/read.ts';

/** A stretch of time: a count of samples, or seconds that keep their length when the sample rate changes. */
export type Span = Typed | { seconds: Typed };

export type FormSource = NonNullable<ScenarioInput['source']>;
export type FormAtmosphere = ScenarioInput['atmosphere'];
export type FormCombiner = { kind: CombinerKind } & Record<string, unknown>;

/** A scenario as the form holds it. Until it parses, any number in it may be missing, or be text. */
export type FormScenario = Omit<
  ScenarioDraft,
  'source' | 'atmosphere' | 'combiners' | 'samples' | 'reportEvery'
> & {
  source: FormSource;
  atmosphere: FormAtmosphere;
  combiners: FormCombiner[];
  samples: Span;
  reportEvery?: Span;
};

export const isInSeconds = (value: unknown): value is { seconds: Typed } =>
  typeof value === 'object' && value !== null && 'seconds' in value;

/** The default stands in for a rate that is not valid, so that its error is the only one. */
export function sampleRateOf({ signal }: FormScenario): number {
  const rate = signalSchema.shape.sampleRateHz;
  return rate.safeParse(signal.sampleRateHz).data ?? rate.parse(undefined);
}

export function toSamples(span: Span, rateHz: number): Typed {
  if (!isInSeconds(span)) return span;
  return typeof span.seconds === 'number' ? Math.round(span.seconds * rateHz) : span.seconds;
}

/** What the command line would read from a file. */
export function toDocument(form: FormScenario): Record<string, unknown> {
  const rateHz = sampleRateOf(form);
  const inSamples = (section: object) =>
    Object.fromEntries(
      Object.entries(section).map(([key, value]) => [
        key,
        isInSeconds(value) ? toSamples(value, rateHz) : value,
      ]),
    );
  return {
    ...inSamples(form),
    combiners: form.combiners.map(inSamples),
    waveform: form.engine === 'waveform' ? form.waveform : undefined,
  };
}

/**
 * A valid scenario, ready for editing. Whatever a run had resolved (its name, report spacing and antennas)
 * becomes automatic again where that gives the very same scenario, so that it follows later edits.
 */
export function toForm(input: unknown): FormScenario {
  let draft = parseDraft(input);
  const resolved = (candidate: ScenarioDraft) => {
    const scenario = attempt(() => parseScenario(candidate)).value;
    return scenario && JSON.stringify({ ...scenario, layout: scenario.layout.antennas });
  };
  const original = resolved(draft);
  const described: Layout = (draft.layout.kind === 'positions' && draft.layout.from) || draft.layout;
  for (const simpler of [{ name: undefined }, { reportEvery: undefined }, { layout: described }]) {
    if (original && resolved({ ...draft, ...simpler }) === original) draft = { ...draft, ...simpler };
  }
  return draft.engine === 'block' ? withSeconds(draft) : draft;
}

/** Counts of samples mean little at millions of them a second. */
function withSeconds(draft: ScenarioDraft): FormScenario {
  const rateHz = draft.signal.sampleRateHz;
  const span = (samples: number) => ({ seconds: samples / rateHz });
  const combiners = draft.combiners.map((spec) => ({
    ...spec,
    ...('updateEvery' in spec && { updateEvery: span(spec.updateEvery) }),
    ...('window' in spec && spec.window && { window: span(spec.window) }),
  }));
  return { ...draft, samples: span(draft.samples), combiners };
}
