/** The name of each model of the atmosphere, as a scenario spells it. */
export type ModelName = 'frozen-flow' | 'separable-ar' | 'recorded' | 'none';

/** What is true of one model. Code asks these, and never tests the model by name. */
export interface ModelTraits {
  label: string;
  /** The label as it reads within a sentence or a legend. */
  phrase: string;
  /** It gives every antenna a phase of zero. */
  isCalm: boolean;
  /** The keys of `atmosphere` that it reads. Forms hide the others, and Compare ignores them. */
  fields: readonly string[];
  /** It reads the source's rates of elevation and azimuth. */
  followsSlew: boolean;
}

const LAYER_FIELDS = ['strength', 'heightM', 'outerScaleM', 'windSpeedMps', 'windFromDeg'];

export const RECORD_FIELDS = ['record', 'recordStartS', 'recordCarrierHz'] as const;

/** The keys of `source` that only a model that follows slew reads. */
export const SLEW_FIELDS = ['elevationRateDegPerS', 'azimuthRateDegPerS'] as const;

export const ATMOSPHERE_MODELS: Record<ModelName, ModelTraits> = {
  'frozen-flow': {
    label: 'Frozen flow',
    phrase: 'frozen flow',
    isCalm: false,
    fields: [...LAYER_FIELDS, 'topWindSpeedMps', 'topWindFromDeg', 'apertureAveraging'],
    followsSlew: true,
  },
  'separable-ar': {
    label: 'Separable AR',
    phrase: 'separable AR',
    isCalm: false,
    fields: [...LAYER_FIELDS, 'arOrder'],
    followsSlew: false,
  },
  none: { label: 'None', phrase: 'no atmosphere', isCalm: true, fields: [], followsSlew: false },
  recorded: {
    label: 'Recorded',
    phrase: 'recorded phases',
    isCalm: false,
    fields: RECORD_FIELDS,
    followsSlew: false,
  },
};

export const MODEL_LABELS = Object.fromEntries(
  Object.entries(ATMOSPHERE_MODELS).map(([name, { label }]) => [name, label]),
) as Record<ModelName, string>;

export function isCalm({ model }: { model: ModelName }): boolean {
  return ATMOSPHERE_MODELS[model].isCalm;
}

/** Whether the phases are replayed from a record. They are then the same in every realization, and have no theory. */
export function isRecorded(atmosphere: { model: ModelName }): boolean {
  return usesField(atmosphere, 'record');
}

/** Whether the phases are drawn from the statistics of a turbulent layer. */
export function isTurbulent(atmosphere: { model: ModelName }): boolean {
  return usesField(atmosphere, 'strength');
}

/** Whether a key of `atmosphere` has any effect under its model. */
export function usesField({ model }: { model: ModelName }, key: string): boolean {
  return key === 'model' || ATMOSPHERE_MODELS[model].fields.includes(key);
}

/** Whether a key of `source` has any effect under an atmosphere's model. */
export function usesSourceField({ model }: { model: ModelName }, key: string): boolean {
  return ATMOSPHERE_MODELS[model].followsSlew || !SLEW_FIELDS.some((rate) => rate === key);
}
