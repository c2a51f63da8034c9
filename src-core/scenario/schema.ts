import { z } from 'zod';
import { MODEL_LABELS } from './atmosphere-models.ts';
import { combinerSchema } from './combiner.ts';
import { expected } from '../base/show-value.ts';
import { azimuth, choice, count, flag, list, number, text } from '../fields/fields.ts';
import { layoutSchema, type ResolvedLayout } from './layout.ts';
import { LIMITS } from './limits.ts';
import { section } from '../fields/section.ts';
import { derivedSchema } from './derived.ts';
import { linkSchema } from './link.ts';
import { weatherSchema } from './weather.ts';
import { recordSchema } from './record.ts';

export const sourceSchema = section({
  carrierHz: number({
    label: 'Carrier frequency',
    help: 'Atmospheric phase grows in proportion to it.',
    dimension: 'frequency',
    min: 1e6,
    max: 1e12,
  }).default(25e9),
  elevationDeg: number({
    label: 'Elevation',
    help: 'Angle above the horizon. Lower rays cross more turbulence.',
    dimension: 'angle',
    min: 5,
    max: 90,
  }).default(90),
  azimuthDeg: azimuth('Azimuth', 'Direction of the source, clockwise from north.').default(90),
  elevationRateDegPerS: number({
    label: 'Elevation rate',
    help: 'Positive while the source rises. A moving ray sweeps through the turbulence.',
    dimension: 'angularRate',
    min: -30,
    max: 30,
  }).default(0),
  azimuthRateDegPerS: number({
    label: 'Azimuth rate',
    help: 'Positive clockwise. Both rates move the turbulence past the rays, and nothing else.',
    dimension: 'angularRate',
    min: -360,
    max: 360,
  }).default(0),
});

export const atmosphereSchema = section({
  model: choice({
    label: 'Model',
    help: "Frozen flow drifts one screen over the array; separable AR, from Tkacenko's paper, changes the phase between antennas far too slowly, and so understates the loss. Recorded replays your own measurements.",
    choices: MODEL_LABELS,
  }),
  strength: number({
    label: 'Strength C',
    help: 'Structure constant of the refractive index.',
    dimension: 'strength',
    min: 0,
    max: 1e-4,
  }).default(2.4e-7),
  heightM: number({
    label: 'Layer height',
    help: 'Thickness of the turbulent layer.',
    dimension: 'length',
    min: 10,
    max: 20_000,
  }).default(2000),
  outerScaleM: number({
    label: 'Outer scale',
    help: 'The turbulence saturates beyond this distance.',
    dimension: 'length',
    min: 10,
    max: 1e7,
  }).default(6000),
  windSpeedMps: number({
    label: 'Wind speed',
    help: 'How fast the turbulence drifts at the ground.',
    dimension: 'speed',
    min: 0,
    max: 200,
  }).default(10),
  windFromDeg: azimuth('Wind from', 'Where the wind blows from, clockwise from north.').default(270),
  topWindSpeedMps: number({
    label: 'Top wind speed',
    help: "At the top of the layer; by default the ground's. The wind changes evenly with height.",
    dimension: 'speed',
    min: 0,
    max: 200,
  }).optional(),
  topWindFromDeg: azimuth('Top wind from', "Its direction there; by default the ground's.").optional(),
  apertureAveraging: flag({
    label: 'Aperture averaging',
    help: 'Each dish sees the mean phase over its aperture. An antenna with no diameter stays a point.',
  }).default(false),
  arOrder: count({
    label: 'AR order',
    help: 'How many lags the separable AR filter matches.',
    min: 1,
    max: 200,
  }).default(30),
  record: recordSchema.optional(),
  recordStartS: number({
    label: 'Start in record',
    help: 'How long after its first row the run begins. By default, at that row.',
    dimension: 'time',
    min: 0,
    max: LIMITS.recordSeconds,
  }).optional(),
  recordCarrierHz: number({
    label: 'Measured at',
    help: "The frequency of a record's phases, which are scaled to the carrier. By default they stand as they are.",
    dimension: 'frequency',
    min: 1e6,
    max: 1e12,
  }).optional(),
});

export const interfererSchema = section({
  elevationDeg: number({
    label: 'Elevation',
    help: 'Angle above the horizon.',
    dimension: 'angle',
    min: 0,
    max: 90,
  }),
  azimuthDeg: azimuth('Azimuth', 'Direction of the interferer, clockwise from north.'),
  inrDb: number({
    label: 'Power over noise',
    help: 'Interference-to-noise ratio at one antenna.',
    dimension: 'decibels',
    min: -60,
    max: 60,
  }),
});

export const signalSchema = section({
  sampleRateHz: number({
    label: 'Symbol rate',
    help: 'The simulation takes one sample of each symbol.',
    dimension: 'symbolRate',
    min: 1e-3,
    max: 1e10,
  }).default(100),
  snrDb: number({
    label: 'SNR',
    help: 'Es/N₀: the signal-to-noise ratio of one symbol, averaged over the antennas.',
    dimension: 'decibels',
    min: -80,
    max: 60,
  }).default(-5),
  modulation: choice({
    label: 'Modulation',
    help: 'The reference signal: a pure tone, or known random symbols.',
    choices: {
      tone: 'Tone',
      bpsk: 'BPSK',
      qpsk: 'QPSK',
      '8psk': '8-PSK',
      '16qam': '16-QAM',
      '64qam': '64-QAM',
    },
  }).default('tone'),
  interferers: list(interfererSchema, 0, LIMITS.interferers).default([]),
});

export const waveformSchema = section({
  pulse: choice({
    label: 'Pulse',
    help: 'The shape of each symbol, and of the matched filter.',
    choices: { nrz: 'NRZ', manchester: 'Manchester', sinc: 'Sinc', rrc: 'Root raised cosine' },
  }).default('nrz'),
  rollOff: number({
    label: 'Roll-off',
    help: 'Excess bandwidth of the root-raised-cosine pulse.',
    dimension: 'fraction',
    min: 0,
    max: 1,
  }).default(0.35),
  oversampling: count({
    label: 'Oversampling',
    help: 'Grid points for each symbol; even for the Manchester pulse.',
    min: 2,
    max: 64,
  }).default(8),
  compensateDelays: flag({
    label: 'Compensate delays',
    help: "Remove each antenna's geometric delay before the matched filter. If not, the symbol clock follows the first antenna.",
  }).default(true),
});

export const scenarioSchema = section({
  version: z
    .literal(1, { error: (issue) => expected('1, the format this release reads', issue.input) })
    .default(1),
  name: text({
    label: 'Name',
    help: 'Shown in the library and in legends.',
    maxLength: LIMITS.nameLength,
  }).optional(),
  layout: layoutSchema.prefault({ kind: 'line' }),
  source: sourceSchema.prefault({}),
  atmosphere: atmosphereSchema,
  weather: weatherSchema.optional(),
  link: linkSchema.optional(),
  signal: signalSchema.prefault({}),
  combiners: list(combinerSchema, 1, LIMITS.combiners).prefault([{ kind: 'smi' }]),
  engine: choice({
    label: 'Engine',
    help: "Draw every sample, only each update's statistics, or the whole oversampled waveform.",
    choices: { sample: 'Sample', block: 'Block', waveform: 'Waveform' },
  }).default('sample'),
  waveform: waveformSchema.optional(),
  samples: count({
    label: 'Samples',
    help: 'Length of each realization.',
    dimension: 'samples',
    min: 1,
    max: LIMITS.samples,
  }).default(1000),
  reportEvery: count({
    label: 'Report every',
    help: 'Spacing of the points on the curves. By default, about a thousandth of a long run.',
    dimension: 'samples',
    min: 1,
    max: LIMITS.samples,
  }).optional(),
  realizations: count({
    label: 'Realizations',
    help: 'Independent trials. Four times as many halve the uncertainty.',
    min: 1,
    max: LIMITS.realizations,
  }).default(8192),
  seed: count({
    label: 'Seed',
    help: 'Runs with one seed share their noise.',
    min: 0,
    max: Number.MAX_SAFE_INTEGER,
    identifier: true,
  }).default(1),
  /** The seconds behind each count of samples that was given as a time, by its path. No number of a result depends on it. */
  timesS: z
    .record(z.string(), z.number(), { error: ({ input }) => expected('an object of seconds', input) })
    .optional(),
  derived: derivedSchema.optional(),
});

/** A scenario as a person writes it: only `atmosphere.model` is required. */
export type ScenarioInput = z.input<typeof scenarioSchema>;

type Parsed = z.output<typeof scenarioSchema>;
type Lacking<Section, Key extends keyof Section> = Omit<Section, Key> & Partial<Pick<Section, Key>>;

/**
 * A valid scenario with its defaults filled in, and its layout still as it was described. Where `weather` or
 * `link` may give the strength or the SNR, it has them only if they were entered.
 */
export type ScenarioDraft = Omit<Parsed, 'atmosphere' | 'signal'> & {
  atmosphere: Lacking<Parsed['atmosphere'], 'strength'>;
  signal: Lacking<Parsed['signal'], 'snrDb'>;
};

/** A fully resolved scenario: what a run stores and the engine takes. It is also a valid input. */
export type Scenario = Omit<Parsed, 'name' | 'layout' | 'reportEvery'> & {
  name: string;
  layout: ResolvedLayout;
  reportEvery: number;
};
