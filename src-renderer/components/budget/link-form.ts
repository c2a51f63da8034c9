// How the form changes between the three ways to give the signal, and between codes.
import { receiverFor } from '#core/budget/receivers.ts';
import { toDb } from '#core/numerics/math.ts';
import {
  CODE_KEYS,
  hasCode,
  signalWayOf,
  WAY_KEYS,
  type CodeName,
  type Link,
  type SignalWay,
} from '#core/scenario/link.ts';
import { signalSchema, sourceSchema, type Scenario } from '#core/scenario/schema.ts';

/** Until it parses, a field may hold any text. One that must be filled in holds `EMPTY`, and so keeps its way chosen. */
export type FormLink = Partial<Record<keyof Link, unknown>>;

export const EMPTY = '';

export const WAYS: Record<SignalWay, string> = { snr: 'Es/N₀', cn0: 'Pt/N₀', budget: 'Budget' };

const REQUIRED: Record<SignalWay, (keyof Link)[]> = {
  snr: [],
  cn0: ['cn0DbHz'],
  budget: ['eirpDbw', 'rangeKm'],
};

export const picked = (link: FormLink | undefined, keys: readonly (keyof Link)[]): FormLink =>
  Object.fromEntries(keys.flatMap((key) => (link?.[key] === undefined ? [] : [[key, link[key]]])));

const CODE_SETTINGS = [...CODE_KEYS, 'wantedMarginDb'] as const;
const WAY_SETTINGS = [...new Set(Object.values(WAY_KEYS).flat())];

/** The link after an edit, in which clearing a field changes neither the way nor the kind of code. */
export function edited(before: FormLink | undefined, after: FormLink): FormLink {
  const isCodeTyped = before?.codeRate !== undefined || before?.requiredEbN0Db !== undefined;
  const required = [...REQUIRED[signalWayOf(before)], ...(isCodeTyped ? ['codeRate', 'requiredEbN0Db'] : [])];
  return { ...Object.fromEntries(required.map((key) => [key, EMPTY])), ...after };
}

/** A link that says nothing is left out of the scenario. */
const unlessIdle = (link: FormLink) => (signalWayOf(link) !== 'snr' || hasCode(link) ? link : undefined);

const toHundredths = (decibels: number) => Math.round(100 * decibels) / 100;

/** The SNR to start from on leaving a link: the one that it gave. */
export function startingSnrDb(scenario?: Scenario): number {
  return scenario ? toHundredths(scenario.signal.snrDb) : signalSchema.shape.snrDb.parse(undefined);
}

/** Pt/N₀ starts at what gives the same SNR. A budget starts empty, but for the carrier's preset receiver. */
export function startingFields(way: SignalWay, carrierHz: unknown, scenario?: Scenario): FormLink {
  if (way === 'snr') return {};
  if (way === 'budget') {
    const preset = receiverFor(sourceSchema.shape.carrierHz.safeParse(carrierHz).data ?? 0);
    return { eirpDbw: EMPTY, rangeKm: EMPTY, receiver: preset ?? { efficiency: EMPTY, noiseK: EMPTY } };
  }
  if (!scenario) return { cn0DbHz: EMPTY };
  const { signal, link } = scenario;
  const dataLossDb = link?.dataLossDb || undefined;
  return { cn0DbHz: toHundredths(signal.snrDb + (dataLossDb ?? 0) + toDb(signal.sampleRateHz)), dataLossDb };
}

/** The link with the fields of another way, and the same code. */
export function withWay(link: FormLink | undefined, fields: FormLink): FormLink | undefined {
  return unlessIdle({ ...fields, ...picked(link, CODE_SETTINGS) });
}

export type CodeChoice = CodeName | 'none' | 'typed';

export function codeChoiceOf(link?: FormLink): CodeChoice {
  return (link?.code as CodeName | undefined) ?? (hasCode(link) ? 'typed' : 'none');
}

/** A typed code starts from the numbers of the preset that it replaces. */
export function withCode(
  link: FormLink | undefined,
  choice: CodeChoice,
  scenario?: Scenario,
): FormLink | undefined {
  const ofWay = picked(link, WAY_SETTINGS);
  if (choice === 'none') return unlessIdle(ofWay);
  const kept = { ...ofWay, ...picked(link, ['wantedMarginDb']) };
  if (choice !== 'typed') return { ...kept, code: choice };
  const last = scenario?.derived?.code;
  return {
    ...kept,
    codeRate: last ? Number(last.rate.toPrecision(5)) : EMPTY,
    requiredEbN0Db: last?.requiredEbN0Db ?? EMPTY,
  };
}
