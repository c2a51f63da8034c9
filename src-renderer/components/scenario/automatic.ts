// The form's fields that were left empty follow the rest of it: duration, intervals, engine and realizations.
// They depend only on what the form holds now, so the order of the edits cannot matter, and nothing typed changes.
import { processorSeconds } from '#core/planning/processor-time.ts';
import { parseScenario } from '#core/planning/parse.ts';
import { isWindowed, traitsOf } from '#core/scenario/combiner-kinds.ts';
import { COMBINER_SCHEMAS, type CombinerKind } from '#core/scenario/combiner.ts';
import { LIMITS } from '#core/scenario/limits.ts';
import { atmosphereSchema, scenarioSchema } from '#core/scenario/schema.ts';
import { sampleRateOf, withCounts } from '#core/scenario/times.ts';
import { timeOf } from '#core/units/span.ts';
import { attempt } from '#renderer/lib/issues.ts';
import type { FormAtmosphere, FormCombiner } from './form-scenario.ts';
import { samplesLeft } from '#core/atmosphere/record/stretch.ts';
import { isRecorded } from '#core/scenario/atmosphere-models.ts';

type Document = Record<string, unknown>;

/** The schema's default, which is the paper's. It stands while it spans `LEAST_DURATION_S`. */
const USUAL_SAMPLES = scenarioSchema.shape.samples.parse(undefined);
const LEAST_DURATION_S = 1;
/** At the default wind, 200 m of turbulence pass over the array. */
const AMPLE_DURATION_S = 20;
/** Weights that are this old lose little to ordinary weather, even at Ka-band. */
const LONGEST_INTERVAL_S = 0.5;
const LEAST_UPDATES = 20;
/** In runs up to this long, the transient of an update at every sample is worth seeing, and cheap. */
const SHORT_RUN = 10_000;
/** The processor time that a longer run is given, though it has at least `LEAST_REALIZATIONS`. */
const BUDGET_S = 10;
const LEAST_REALIZATIONS = 16;
/** A long run also averages over time, so this many give its loss to about 1%. */
const MOST_REALIZATIONS = 1024;

const combinersOf = (document: Document) => document.combiners as FormCombiner[];
const defaultsOf = (kind: CombinerKind) => COMBINER_SCHEMAS[kind].parse({ kind });
const countOf = (value: unknown) => (typeof value === 'number' && value >= 1 ? value : undefined);

/** A new combiner, whose interval and window follow the run until they are typed. A loop gain is automatic. */
export function automaticCombiner(kind: CombinerKind): FormCombiner {
  const usual = defaultsOf(kind);
  const defaults = {
    ...usual,
    ...('latency' in usual && { latency: undefined }),
    ...('loopGain' in usual && { loopGain: 'auto' }),
  };
  return isWindowed(usual) ? { ...defaults, updateEvery: undefined, automaticWindow: true } : defaults;
}

/** What is left of the record after the run's start, if the form has one in use. */
function recordedSamples({ atmosphere }: Document, rateHz: number): number | undefined {
  const { model, record, recordStartS } = atmosphere as FormAtmosphere;
  const facts =
    record && isRecorded({ model }) && atmosphereSchema.safeParse({ model, record, recordStartS }).data;
  return facts && facts.record
    ? Math.max(1, samplesLeft(facts.record, facts.recordStartS ?? 0, rateHz))
    : undefined;
}

/** Long enough for the atmosphere to move, and for every typed interval to pass many times. */
function automaticSamples(counted: Document, rateHz: number): number {
  const combiners = combinersOf(counted);
  const drawsEverySample =
    (counted.engine ?? 'block') !== 'block' ||
    combiners.some((spec) => traitsOf(spec).needsEverySample || spec.updateEvery === 1);
  const forAtmosphere =
    USUAL_SAMPLES / rateHz >= LEAST_DURATION_S
      ? USUAL_SAMPLES
      : rateHz * (drawsEverySample ? LEAST_DURATION_S : AMPLE_DURATION_S);
  const forCombiners = combiners.map(
    ({ updateEvery, window, startSample, latency }) =>
      Math.max(LEAST_UPDATES * (countOf(updateEvery) ?? 0), 2 * (countOf(window) ?? 0)) +
      2 * ((countOf(startSample) ?? 0) + (countOf(latency) ?? 0)),
  );
  return Math.min(LIMITS.samples, Math.round(Math.max(forAtmosphere, ...forCombiners)));
}

/**
 * The schema's defaults would not do: a blind combiner would average one sample, and in a long run the others
 * would never forget phases that have moved on.
 */
function withTiming(typed: Document): Document {
  const rateHz = sampleRateOf(typed);
  const counted = withCounts(typed);
  const samples =
    countOf(counted.samples) ?? recordedSamples(counted, rateHz) ?? automaticSamples(counted, rateHz);
  const isLong = samples > SHORT_RUN || typed.engine === 'block';
  const span = (count: number) => (isLong ? timeOf(count, rateHz) : count);
  const usualInterval = Math.max(
    2,
    Math.round(Math.min(LONGEST_INTERVAL_S * rateHz, samples / LEAST_UPDATES)),
  );

  const combiners = combinersOf(typed).map(({ automaticWindow, ...spec }, k) => {
    const { isBlind } = traitsOf(spec);
    if (!isWindowed(defaultsOf(spec.kind)) || !(isLong || isBlind)) return spec;
    const interval = Math.min(usualInterval, countOf(combinersOf(counted)[k].window) ?? Infinity);
    const updateEvery = spec.updateEvery ?? span(interval);
    // A blind combiner's own default is one interval, and a forgetting factor does a window's work.
    const needsWindow = automaticWindow && !isBlind && (spec.forgetting ?? 1) === 1;
    const typedInterval = countOf(combinersOf(counted)[k].updateEvery);
    const window =
      spec.window ??
      (needsWindow ? span(typedInterval === 1 ? interval : (typedInterval ?? interval)) : undefined);
    return { ...spec, updateEvery, window };
  });
  return { ...typed, samples: typed.samples ?? span(samples), combiners };
}

/** The quicker engine for a long run, and as many realizations as fit the budget. */
function withEffort(timed: Document): Document {
  const isLong = (countOf(withCounts(timed).samples) ?? 0) > SHORT_RUN;
  if (!isLong || (timed.engine !== undefined && timed.realizations !== undefined)) return timed;
  const [quickest] = (timed.engine === undefined ? ['sample', 'block'] : [timed.engine])
    .flatMap((engine) => attempt(() => parseScenario({ ...timed, engine })).value ?? [])
    .sort((a, b) => processorSeconds(a) - processorSeconds(b));
  if (!quickest) return timed;
  let realizations = MOST_REALIZATIONS;
  while (realizations > LEAST_REALIZATIONS && processorSeconds({ ...quickest, realizations }) > BUDGET_S)
    realizations /= 2;
  return { ...timed, engine: quickest.engine, realizations: timed.realizations ?? realizations };
}

/** The form's document with its empty fields filled in. */
export function withAutomatic(typed: Document): Document {
  return withEffort(withTiming(typed));
}
