import type { CombinerKind } from '#core/scenario/combiner.ts';
import type { Layout } from '#core/scenario/layout.ts';
import { parseDraft } from '#core/scenario/draft.ts';
import { parseScenario } from '#core/planning/parse.ts';
import type { ScenarioDraft, ScenarioInput } from '#core/scenario/schema.ts';
import type { FormLink } from '../budget/link-form.ts';
import { attempt } from '#renderer/lib/issues.ts';
import type { Typed } from '#core/units/read.ts';
import { withTimes } from '#core/scenario/times.ts';
import { samplesIn, secondsIn, timeOf, timeText } from '#core/units/span.ts';

export type FormSource = NonNullable<ScenarioInput['source']>;
export type FormAtmosphere = ScenarioInput['atmosphere'];
export type FormCombiner = { kind: CombinerKind } & Record<string, unknown>;

/** A scenario as the form holds it. Until it parses, any number in it may be missing, or be text. A time is text. */
export type FormScenario = Omit<
  ScenarioDraft,
  'source' | 'atmosphere' | 'link' | 'combiners' | 'samples' | 'reportEvery' | 'engine' | 'realizations'
> &
  Partial<Pick<ScenarioDraft, 'engine' | 'realizations'>> & {
    source: FormSource;
    atmosphere: FormAtmosphere;
    link?: FormLink;
    combiners: FormCombiner[];
    samples: Typed;
    reportEvery?: Typed;
  };

/** Undefined unless the field holds a count or a time. */
export function toSamples(span: Typed, rateHz: number): number | undefined {
  if (typeof span === 'number') return span;
  const seconds = secondsIn(span);
  return seconds === undefined ? undefined : samplesIn(timeText(seconds), rateHz);
}

/** The form as a file would hold it. `withAutomatic` fills in what was left empty. */
export function toDocument(form: FormScenario): Record<string, unknown> {
  return { ...form, waveform: form.engine === 'waveform' ? form.waveform : undefined };
}

/**
 * A valid scenario, ready for editing. Whatever a run had resolved (its name, report spacing, antennas and derived numbers)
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
  for (const simpler of [
    { name: undefined },
    { reportEvery: undefined },
    { layout: described },
    { derived: undefined },
  ]) {
    if (original && resolved({ ...draft, ...simpler }) === original) draft = { ...draft, ...simpler };
  }
  return withTimes(withLikelyTimes(draft));
}

/**
 * Counts of samples mean little at millions of them a second. So in a scenario for the block engine that does not
 * say which of its counts are times, as none of the first release does, the long stretches are taken as times.
 */
export function withLikelyTimes(draft: ScenarioDraft): ScenarioDraft {
  if (draft.engine !== 'block' || draft.timesS) return draft;
  const time = (samples: number) => timeOf(samples, draft.signal.sampleRateHz);
  const combiners = draft.combiners.map((spec) => ({
    ...spec,
    ...('updateEvery' in spec && { updateEvery: time(spec.updateEvery) }),
    ...('window' in spec && spec.window && { window: time(spec.window) }),
    ...('latency' in spec && spec.latency > 0 && { latency: time(spec.latency) }),
  }));
  return parseDraft({ ...draft, samples: time(draft.samples), combiners });
}
