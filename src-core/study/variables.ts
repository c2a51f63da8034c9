import { PRESETS } from '../array/presets.ts';
import { resolveLayout } from '../array/resolve-layout.ts';
import { topWindOf } from '../atmosphere/motion.ts';
import { COMBINER_KINDS } from '../scenario/combiner-kinds.ts';
import { COMBINER_SCHEMAS } from '../scenario/combiner.ts';
import { expected, showValue } from '../base/show-value.ts';
import { fieldOf, fieldsOf, type ChoiceField, type FlagField, type NumberField } from '../fields/fields.ts';
import { antennaSchema, generatorSchemas, type Generator, type Layout } from '../scenario/layout.ts';
import {
  atmosphereSchema,
  interfererSchema,
  scenarioSchema,
  signalSchema,
  sourceSchema,
  waveformSchema,
  type ScenarioDraft,
} from '../scenario/schema.ts';
import { didYouMean, nearKey } from '../fields/near-key.ts';
import { withCounts, withTimes } from '../scenario/times.ts';
import {
  linkSchema,
  ownReceiverSchema,
  receiverPresetSchema,
  usesLinkField,
  usesReceiverField,
  signalWayOf,
} from '../scenario/link.ts';
import { weatherSchema } from '../scenario/weather.ts';
import { refuse } from './refuse.ts';
import { isRecorded, RECORD_FIELDS, usesField, type ModelName } from '../scenario/atmosphere-models.ts';

/** Something in a scenario that a sweep can vary. */
export interface Variable {
  /** Its path, such as `combiners[0].window`; `combiners[*].window` is that of every combiner. */
  key: string;
  group: string;
  /** Distinct within a scenario. */
  label: string;
  /** A flag is offered as a choice between "false" and "true". */
  field: NumberField | (ChoiceField & { isFlag?: true }) | { type: 'layout' };
}

type Section = Parameters<typeof fieldsOf>[0];

/** Where the form's label says too little outside its section. */
const LABELS: Record<string, string | undefined> = {
  'layout.seed': 'Layout seed',
  'atmosphere.model': 'Atmosphere',
  samples: 'Duration',
};

function asChoice({ label, help }: FlagField): Variable['field'] & ChoiceField {
  return {
    type: 'choice',
    label,
    help,
    choices: { false: `${label} off`, true: `${label} on` },
    isFlag: true,
  };
}

function variablesIn(path: string, group: string, schema: Section, qualify = false): Variable[] {
  return Object.entries(fieldsOf(schema)).flatMap(([name, declared]) => {
    if (declared.type === 'text') return [];
    const field = declared.type === 'flag' ? asChoice(declared) : declared;
    const key = path ? `${path}.${name}` : name;
    return { key, group, label: LABELS[key] ?? (qualify ? `${field.label} (${group})` : field.label), field };
  });
}

export function generatorOf(layout: Layout): Generator | undefined {
  if (layout.kind === 'positions') return layout.from && generatorOf(layout.from);
  if (layout.kind !== 'preset') return layout;
  const preset = PRESETS[layout.name];
  return 'generator' in preset ? preset.generator : undefined;
}

function layoutVariables(layout: Layout): Variable[] {
  const generator = generatorOf(layout);
  const numbers = variablesIn('layout', 'Layout', generatorSchemas[generator?.kind ?? 'line']);
  return [
    { key: 'layout', group: 'Layout', label: 'Layout', field: { type: 'layout' } },
    ...numbers.filter(({ key }) => generator || key === 'layout.count'),
  ];
}

function combinerVariables({ combiners }: ScenarioDraft): Variable[] {
  const several = combiners.length > 1;
  const own = combiners.flatMap(({ kind }, k) => {
    const isRepeated = combiners.filter((spec) => spec.kind === kind).length > 1;
    const group = COMBINER_KINDS[kind].label + (isRepeated ? `, combiner ${k + 1}` : '');
    return variablesIn(`combiners[${k}]`, group, COMBINER_SCHEMAS[kind], several);
  });
  const shared = combiners.flatMap(({ kind }) =>
    variablesIn('combiners[*]', 'Every combiner', COMBINER_SCHEMAS[kind]),
  );
  return [...new Map(shared.map((each) => [each.key, each])).values(), ...own];
}

function linkVariables({ link }: ScenarioDraft): Variable[] {
  const receiver = fieldOf(receiverPresetSchema) as ChoiceField;
  const ofReceiver = [
    { key: 'link.receiver', group: 'Link', label: receiver.label, field: receiver },
    ...(typeof link?.receiver === 'object' ? variablesIn('link.receiver', 'Link', ownReceiverSchema) : []),
  ];
  return [...variablesIn('link', 'Link', linkSchema), ...(signalWayOf(link) === 'budget' ? ofReceiver : [])];
}

/** Whether a variable has an effect on the scenario, and is not set by another of its fields. */
function isFree({ atmosphere, signal, link }: ScenarioDraft, { key }: Variable): boolean {
  const [section, name] = key.split('.');
  if (section === 'atmosphere' && isRecorded(atmosphere)) return usesField(atmosphere, name);
  if (RECORD_FIELDS.some((field) => key === `atmosphere.${field}`)) return false;
  if (key === 'atmosphere.strength') return atmosphere.strength !== undefined;
  if (key === 'signal.snrDb') return signal.snrDb !== undefined;
  if (key === 'link.codeRate' || key === 'link.requiredEbN0Db') return link?.codeRate !== undefined;
  if (key.startsWith('link.receiver.'))
    return typeof link?.receiver === 'object' && usesReceiverField(link.receiver, key.split('.')[2]);
  return section !== 'link' || usesLinkField(link, name);
}

/** A scenario with no record cannot be swept to the model that replays one. */
function withModelsOf({ atmosphere }: ScenarioDraft, variable: Variable): Variable {
  const { key, field } = variable;
  if (key !== 'atmosphere.model' || field.type !== 'choice' || atmosphere.record) return variable;
  const others = Object.entries(field.choices).filter(
    ([model]) => !isRecorded({ model: model as ModelName }),
  );
  return { ...variable, field: { ...field, choices: Object.fromEntries(others) } };
}

/** What can be varied, in the order of the form. Single antennas' numbers can too, but are not listed. */
export function variablesOf(draft: ScenarioDraft): Variable[] {
  return allVariables(draft)
    .filter((variable) => isFree(draft, variable))
    .map((variable) => withModelsOf(draft, variable));
}

/** With those that contradict the scenario, so that a sweep of one is refused in the scenario's own words. */
function allVariables(draft: ScenarioDraft): Variable[] {
  return [
    ...layoutVariables(draft.layout),
    ...variablesIn('source', 'Source', sourceSchema),
    ...variablesIn('atmosphere', 'Atmosphere', atmosphereSchema),
    ...(draft.weather ? variablesIn('weather', 'Weather', weatherSchema) : []),
    ...linkVariables(draft),
    ...variablesIn('signal', 'Signal', signalSchema),
    ...draft.signal.interferers.flatMap((_, k) =>
      variablesIn(`signal.interferers[${k}]`, `Interferer ${k + 1}`, interfererSchema, true),
    ),
    ...combinerVariables(draft),
    ...(draft.engine === 'waveform' ? variablesIn('waveform', 'Waveform', waveformSchema) : []),
    ...variablesIn('', 'Simulation', scenarioSchema),
  ];
}

const ANTENNA = /^layout\.antennas\[(\d+)\]\./;

function sectionAndKey(path: string): [string, string] {
  const dot = path.lastIndexOf('.');
  return [path.slice(0, dot + 1), path.slice(dot + 1)];
}

/** Throws an InputError, which suggests a variable if one is near. */
export function findVariable(draft: ScenarioDraft, key: string): Variable {
  const place = Number(ANTENNA.exec(key)?.[1]);
  const antenna = place >= 0 && resolveLayout(draft.layout).antennas[place];
  const known = [
    ...allVariables(draft),
    ...(antenna ? variablesIn(`layout.antennas[${place}]`, antenna.name, antennaSchema, true) : []),
  ];
  const found = known.find((each) => each.key === key);
  if (found) return found;
  const [section, name] = sectionAndKey(key);
  const candidates = known.map(({ key: path, field }) => {
    const [own, last] = sectionAndKey(path);
    return { ...field, path, key: last, isHere: own === section };
  });
  const near = nearKey(name, candidates);
  const advice = near ? `; ${didYouMean(name, near, `"${near.path}"`)}` : '';
  return refuse('', `this scenario has no ${showValue(key)} to vary${advice}`);
}

function layoutWith(layout: Layout, name: string, value: unknown): unknown {
  const generator = generatorOf(layout);
  if (generator) return { ...generator, [name]: value };
  const { antennas } = resolveLayout(layout);
  if (name !== 'count') refuse(`layout.${name}`, 'belongs to a generated layout, and this one is a list');
  if (Number(value) > antennas.length)
    refuse('layout.count', expected(`at most the ${antennas.length} antennas that the layout lists`, value));
  return { kind: 'positions', antennas: antennas.slice(0, Number(value)) };
}

const stepsOf = (key: string) => key.split(/[.[\]]+/);

function replaced(node: unknown, [step, ...rest]: string[], value: unknown): unknown {
  if (step === undefined) return value;
  if (Array.isArray(node))
    return node.map((item, k) => (k === Number(step) ? replaced(item, rest, value) : item));
  const members = (node ?? {}) as Record<string, unknown>;
  return { ...members, [step]: replaced(members[step], rest, value) };
}

/**
 * A copy with one variable set, still to be validated. The count of a generated layout generates it anew;
 * that of a listed one takes its first antennas. What was given as a time keeps its length at a new sample rate.
 */
export function withValue(base: ScenarioDraft, key: string, value: unknown): ScenarioDraft {
  // Every point derives its own numbers, so that all of them rest on the same presets.
  const draft = withTimes({ ...base });
  delete draft.derived;
  const path = stepsOf(key);
  const [section, name, option] = path;
  let changed: unknown;
  if (ANTENNA.test(key)) {
    const { antennas } = resolveLayout(draft.layout);
    if (Number(option) >= antennas.length) refuse(key, `the layout has only ${antennas.length} antennas`);
    changed = replaced({ ...draft, layout: { kind: 'positions', antennas } }, path, value);
  } else if (section === 'layout' && name) {
    changed = { ...draft, layout: layoutWith(draft.layout, name, value) };
  } else if (key === 'link.code') {
    changed = {
      ...draft,
      link: { ...draft.link, code: value, codeRate: undefined, requiredEbN0Db: undefined },
    };
  } else if (name === '*') {
    const combiners = draft.combiners.map((spec) =>
      option in COMBINER_SCHEMAS[spec.kind].shape ? { ...spec, [option]: value } : spec,
    );
    changed = { ...draft, combiners };
  } else changed = replaced(draft, path, value);
  return withCounts(changed as ScenarioDraft);
}

/** A variable's present value, which is text if it was given as a time; of every combiner's, the first that has it. */
export function valueOf(draft: ScenarioDraft, key: string): unknown {
  const layout = generatorOf(draft.layout) ?? { count: resolveLayout(draft.layout).antennas.length };
  const option = stepsOf(key)[2];
  const first = draft.combiners.findIndex(({ kind }) => option in COMBINER_SCHEMAS[kind].shape);
  return stepsOf(key.replace('*', String(first))).reduce<unknown>(
    (node, step) => (node as Record<string, unknown> | undefined)?.[step],
    { ...withTimes(draft), layout, atmosphere: { ...draft.atmosphere, ...topWindOf(draft.atmosphere) } },
  );
}
