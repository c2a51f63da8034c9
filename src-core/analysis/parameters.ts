import { z } from 'zod';
import { countAntennas, describeLayout } from '../array/describe-layout.ts';
import { containerFor } from '../fields/structure.ts';
import { usesField, usesSourceField } from '../scenario/atmosphere-models.ts';
import { COMBINER_KINDS } from '../scenario/combiner-kinds.ts';
import { COMBINER_SCHEMAS } from '../scenario/combiner.ts';
import { type Field, fieldsOf } from '../fields/fields.ts';
import { generatorSchemas, type ResolvedLayout } from '../scenario/layout.ts';
import { isWrittenByProduct } from '../fields/section.ts';
import {
  linkSchema,
  ownReceiverSchema,
  RECEIVER_LABELS,
  usesLinkField,
  usesReceiverField,
} from '../scenario/link.ts';
import { weatherSchema } from '../scenario/weather.ts';
import { LIMITS } from '../scenario/limits.ts';
import {
  atmosphereSchema,
  interfererSchema,
  type Scenario,
  scenarioSchema,
  signalSchema,
  sourceSchema,
} from '../scenario/schema.ts';
import { digest } from '../base/digest.ts';
import { sortedJson } from '../base/json-value.ts';
import type { Dimension } from '../units/dimensions.ts';
import { formatQuantity } from '../units/format.ts';
import { recordLabel, type ScenarioRecord } from '../scenario/record.ts';

/** A scenario with its antennas reduced to a count and a hash, and its record to a name and a digest. */
export type RunSettings = Omit<Scenario, 'name' | 'layout'> & {
  layout: Pick<ResolvedLayout, 'from' | 'name'> & { count: number; hash: string };
  record?: Pick<ScenarioRecord, 'name' | 'digest'>;
};

export type ParameterValue = number | string | boolean;

/** One line of a flattened scenario. */
export interface Parameter {
  /** Its path in the scenario, such as `combiners[0].window`. */
  key: string;
  group: string;
  label: string;
  isNumber: boolean;
  unit?: string;
  /** Undefined where it is not set, or has no effect. */
  read(settings: RunSettings): ParameterValue | undefined;
  format(value: ParameterValue): string;
}

/** A site gives the strength, and a budget the SNR, to far more digits than are known. */
const DIGITS: Partial<Record<Dimension, number>> = { strength: 5, decibels: 5 };

function formatField(field: Field, value: ParameterValue): string {
  if (field.type === 'choice') return field.choices[String(value)] ?? String(value);
  if (field.type === 'flag') return value ? 'Yes' : 'No';
  if (field.type === 'text' || field.identifier || value === field.word) return String(value);
  // "Samples 1,000" has said its unit already.
  const unit = field.label.toLowerCase() === field.unit ? undefined : field.unit;
  return formatQuantity(Number(value), unit, field.dimension && DIGITS[field.dimension]);
}

/** A parameter for each field that any of the schemas has. */
function section(
  path: string,
  group: string,
  schemas: Parameters<typeof fieldsOf>[0][],
  pick: (settings: RunSettings, key: string) => object | undefined,
): Parameter[] {
  const fields: Record<string, Field> = Object.assign({}, ...schemas.map(fieldsOf));
  return Object.entries(fields).map(([key, field]) => ({
    key: path ? `${path}.${key}` : key,
    group,
    label: field.label,
    isNumber: field.type === 'number' && !field.word,
    unit: field.type === 'number' ? field.unit : undefined,
    read: (settings) => (pick(settings, key) as Record<string, ParameterValue> | undefined)?.[key],
    format: (value) => formatField(field, value),
  }));
}

/** A parameter that is no field of the schema. Giving `unit` marks it as a number; a plain count gives ''. */
function derived(
  key: string,
  group: string,
  label: string,
  read: Parameter['read'],
  unit?: string,
): Parameter {
  const format = (value: ParameterValue) =>
    typeof value === 'number' ? formatQuantity(value, unit) : String(value);
  return { key, group, label, isNumber: unit !== undefined, unit, read, format };
}

const repeat = (count: number, make: (k: number) => Parameter[]) =>
  Array.from({ length: count }, (_, k) => make(k)).flat();

function effectiveAtmosphere({ atmosphere }: RunSettings, key: string) {
  return usesField(atmosphere, key) ? atmosphere : undefined;
}

function layoutName({ layout: { name, from, count } }: RunSettings): string {
  return name || (from ? describeLayout(from) : countAntennas(count));
}

function receiverName({ link }: RunSettings): string | undefined {
  const receiver = link?.receiver;
  return typeof receiver === 'string' ? RECEIVER_LABELS[receiver] : receiver && 'Own receiver';
}

/** With a fingerprint, since a site keeps its name when its tables are edited. */
function ownSiteName({ weather }: RunSettings): string | undefined {
  return weather?.own && `${weather.own.name} (${digest(sortedJson(weather.own)).slice(0, 4)})`;
}

/** These need more than a parameter for each field, and are listed by hand. */
const LISTED_SECTIONS = ['layout', 'source', 'atmosphere', 'weather', 'link', 'signal'];

/** The scenario's other sections, so that a new one cannot differ between two runs unseen. */
function otherSections(): Parameter[] {
  return Object.entries(scenarioSchema.shape).flatMap(([key, member]) => {
    const schema = containerFor(member, {});
    if (!(schema instanceof z.ZodObject) || LISTED_SECTIONS.includes(key) || isWrittenByProduct(schema))
      return [];
    const group = key[0].toUpperCase() + key.slice(1);
    return section(key, group, [schema], (settings) => Reflect.get(settings, key));
  });
}

/** Every parameter that a run can have, in the order of the form. */
export const PARAMETERS: Parameter[] = [
  derived('layout', 'Layout', 'Description', layoutName),
  derived('layout.count', 'Layout', 'Antennas', ({ layout }) => layout.count, ''),
  ...section('layout', 'Layout', Object.values(generatorSchemas), ({ layout }) => layout.from).filter(
    ({ key }) => key !== 'layout.count',
  ),
  derived('layout.hash', 'Layout', 'Fingerprint', ({ layout }) => layout.hash.slice(0, 8)),
  ...section('source', 'Source', [sourceSchema], ({ source, atmosphere }, key) =>
    usesSourceField(atmosphere, key) ? source : undefined,
  ),
  derived('weather.own', 'Weather', 'Own site', ownSiteName),
  ...section('weather', 'Weather', [weatherSchema], ({ weather }) => weather),
  ...section('atmosphere', 'Atmosphere', [atmosphereSchema], effectiveAtmosphere),
  derived('atmosphere.record', 'Atmosphere', 'Record', ({ record }) => record && recordLabel(record)),
  ...section('link', 'Link', [linkSchema], ({ link }, key) => (usesLinkField(link, key) ? link : undefined)),
  derived('link.receiver', 'Link', 'Receiver', receiverName),
  ...section('link.receiver', 'Link', [ownReceiverSchema], ({ link }) =>
    typeof link?.receiver === 'object'
      ? { ...(usesReceiverField(link.receiver, 'quotedFor') && { quotedFor: 'vacuum' }), ...link.receiver }
      : undefined,
  ),
  ...section('signal', 'Signal', [signalSchema], ({ signal }) => signal),
  derived('signal.interferers', 'Signal', 'Interferers', ({ signal }) => signal.interferers.length, ''),
  ...repeat(LIMITS.interferers, (k) =>
    section(
      `signal.interferers[${k}]`,
      `Interferer ${k + 1}`,
      [interfererSchema],
      ({ signal }) => signal.interferers[k],
    ),
  ),
  ...repeat(LIMITS.combiners, (k) => [
    derived(
      `combiners[${k}].kind`,
      `Combiner ${k + 1}`,
      'Kind',
      ({ combiners }) => COMBINER_KINDS[combiners[k]?.kind]?.label,
    ),
    ...section(
      `combiners[${k}]`,
      `Combiner ${k + 1}`,
      Object.values(COMBINER_SCHEMAS),
      ({ combiners }) => combiners[k],
    ),
  ]),
  ...otherSections(),
  ...section('', 'Simulation', [scenarioSchema], (settings) => settings).filter(({ key }) => key !== 'name'),
  derived('durationS', 'Simulation', 'Duration', ({ samples, signal }) => samples / signal.sampleRateHz, 's'),
];

/** The parameters that at least one of the runs has. */
export function parametersOf(runs: RunSettings[]): Parameter[] {
  const groups = new Set<string>();
  const skipped = new Set<string>();
  return PARAMETERS.filter(({ key, group, read }) => {
    const present = !skipped.has(group) && runs.some((run) => read(run) !== undefined);
    // For speed, skip a list's items that no run has. An item has its first parameter if it has any.
    if (!present && !groups.has(group) && key.includes('[')) skipped.add(group);
    groups.add(group);
    return present;
  });
}

/** Empty where the run does not have the parameter. */
export function parameterText(parameter: Parameter, run: RunSettings): string {
  const value = parameter.read(run);
  return value === undefined ? '' : parameter.format(value);
}

export function differs({ read }: Parameter, runs: RunSettings[]): boolean {
  return runs.some((run) => read(run) !== read(runs[0]));
}
