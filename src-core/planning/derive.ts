// Turns a scenario's `weather` and `link` into the numbers that the engine reads.
import type { z } from 'zod';
import { digest } from '../base/digest.ts';
import { InputError, type Issue } from '../base/errors.ts';
import { sortedJson } from '../base/json-value.ts';
import { codeOf } from '../budget/codes.ts';
import { linkConflicts } from '../budget/conflicts.ts';
import { deriveBudget, dishesOf, meanDb } from '../budget/reception.ts';
import { describeRange, fieldsOf, type NumberField } from '../fields/fields.ts';
import { defaultsOf } from '../fields/structure.ts';
import { toDb } from '../numerics/math.ts';
import { usesField } from '../scenario/atmosphere-models.ts';
import type { Derived } from '../scenario/derived.ts';
import { linkSchema, signalWayOf } from '../scenario/link.ts';
import {
  atmosphereSchema,
  signalSchema,
  sourceSchema,
  type Scenario,
  type ScenarioDraft,
} from '../scenario/schema.ts';
import { weatherSchema, type Weather } from '../scenario/weather.ts';
import { formatDb, formatQuantity } from '../units/format.ts';
import { conditionsOf, type Conditions } from '../weather/conditions.ts';

/** A scenario that is resolved in all but its strength and SNR, which it has only if they were entered. */
export type Underived = Omit<Scenario, 'atmosphere' | 'signal'> &
  Pick<ScenarioDraft, 'atmosphere' | 'signal'>;

type Numbers = Omit<Derived, 'check'>;

const SNR = fieldsOf(signalSchema).snrDb as NumberField;
const STRENGTH = fieldsOf(atmosphereSchema).strength as NumberField;

/** So that a field of a later release, at its default, does not count as a change. */
function withoutDefaults(schema: z.ZodObject, values: object | undefined): object | undefined {
  const usual = new Map(defaultsOf(schema));
  return (
    values && Object.fromEntries(Object.entries(values).filter(([key, value]) => value !== usual.get(key)))
  );
}

function checkOf({ layout, source, atmosphere, weather, link, signal }: Underived, numbers: Numbers): string {
  const inputs = [
    withoutDefaults(sourceSchema, source),
    withoutDefaults(atmosphereSchema, { ...atmosphere, record: undefined }),
    withoutDefaults(weatherSchema, weather),
    withoutDefaults(linkSchema, link),
    [signal.sampleRateHz, signal.snrDb, signal.modulation],
    layout.antennas
      .map(({ diameterM, gain, gainDbi, noiseK }) => [diameterM, gain, gainDbi, noiseK].join())
      .join(),
  ];
  return digest(sortedJson([inputs, numbers]));
}

/** The numbers that the scenario came with, if they still belong to it. */
function keptNumbers(entered: Underived): Derived | undefined {
  if (!entered.derived) return undefined;
  const { check, ...numbers } = entered.derived;
  return check === checkOf(entered, numbers) ? entered.derived : undefined;
}

/** With what was entered, else what was derived, else the default. The keys keep the schema's order. */
function filledIn(entered: Underived, { strength, snrDb }: Numbers): Scenario {
  const { atmosphere, signal } = entered;
  return {
    ...entered,
    atmosphere: atmosphereSchema.parse({ ...atmosphere, strength: atmosphere.strength ?? strength?.value }),
    signal: signalSchema.parse({ ...signal, snrDb: signal.snrDb ?? snrDb }),
  };
}

/** The fields that name the site, such as "weather.site (goldstone)". */
function siteFields({ site, own }: Weather): string {
  return [own && `weather.own (${own.name})`, site && `weather.site (${site})`]
    .filter(Boolean)
    .join(' with ');
}

function strengthConflicts({ weather, atmosphere }: Underived, { strength, lacking }: Conditions): Issue[] {
  if (!weather) return [];
  const site = siteFields(weather);
  const path = 'atmosphere.strength';
  if (strength && atmosphere.strength !== undefined)
    return [{ path, message: `cannot be given beside ${site}, which sets it; remove one of them` }];
  if (!strength && atmosphere.strength === undefined && usesField(atmosphere, 'strength'))
    return [{ path, message: `is missing, and ${site} ${lacking.strength}; give the strength` }];
  if (!strength || strength.value <= STRENGTH.max) return [];
  const message = `gives a strength of ${formatQuantity(strength.value, STRENGTH.unit, 3)}, and ${path} must be from ${describeRange(STRENGTH)}`;
  return [{ path: 'weather', message }];
}

function attenuationConflicts({ weather, link }: Underived, conditions: Conditions): Issue[] {
  const isKnown = conditions.zenithAttenuationDb || link?.zenithAttenuationDb !== undefined;
  if (!weather || signalWayOf(link) !== 'budget' || isKnown) return [];
  const site = siteFields(weather);
  const message = `is missing, and ${site} ${conditions.lacking.zenithAttenuationDb}; give the attenuation`;
  return [{ path: 'link.zenithAttenuationDb', message }];
}

/** Es/N₀ = mean C/N₀ − the power not in the data − 10 log₁₀(symbol rate). */
function deriveSignal(scenario: Scenario, conditions: Conditions): Pick<Numbers, 'snrDb' | 'budget'> {
  const { link, signal } = scenario;
  if (!link || signalWayOf(link) === 'snr') return {};
  const budget =
    link.cn0DbHz === undefined ? deriveBudget(scenario, link, conditions.zenithAttenuationDb) : undefined;
  const cn0DbHz = budget
    ? meanDb(dishesOf(scenario, budget).map((dish) => dish.cn0DbHz))
    : Number(link.cn0DbHz);
  const snrDb = cn0DbHz - link.dataLossDb - toDb(signal.sampleRateHz);
  if (snrDb >= SNR.min && snrDb <= SNR.max) return { snrDb, ...(budget && { budget }) };
  const message = `gives an Es/N₀ of ${formatDb(snrDb, 1)} dB at a signal.sampleRateHz of ${formatQuantity(signal.sampleRateHz, 'sym/s')}, and a run takes ${describeRange(SNR)}; check the link's units, or ${snrDb > SNR.max ? 'raise' : 'lower'} the symbol rate`;
  throw new InputError([{ path: budget ? 'link.eirpDbw' : 'link.cn0DbHz', message }]);
}

function deriveNumbers(entered: Underived): Derived {
  const { weather, link } = entered;
  const bare = filledIn(entered, {});
  const conditions: Conditions = weather ? conditionsOf({ ...bare, weather }) : { lacking: {} };
  const ofLink = link ? linkConflicts(bare, link, entered.signal.snrDb !== undefined) : [];
  // A carrier outside the receiver's band is outside the site's too, and one message says enough.
  const issues = [
    ...strengthConflicts(entered, conditions),
    ...(ofLink.length > 0 ? ofLink : attenuationConflicts(entered, conditions)),
  ];
  if (issues.length > 0) throw new InputError(issues);

  const unused = { value: bare.atmosphere.strength, note: 'not used by this model' };
  const strength = entered.atmosphere.strength === undefined && (conditions.strength ?? unused);
  const ofWeather = strength ? { strength } : {};
  const code = link && codeOf(link);
  const numbers = {
    ...ofWeather,
    ...deriveSignal(filledIn(entered, ofWeather), conditions),
    ...(code && { code }),
  };
  return { ...numbers, check: checkOf(entered, numbers) };
}

/**
 * Fills in the strength and the SNR, or throws an InputError. A scenario that was resolved before keeps its
 * numbers, whatever has since become of the presets, until something that they follow from is changed.
 */
export function withDerived(entered: Underived): Scenario {
  if (!entered.weather && !entered.link) return { ...(entered as Scenario), derived: undefined };
  const derived = keptNumbers(entered) ?? deriveNumbers(entered);
  return { ...filledIn(entered, derived), derived };
}
