import { z } from 'zod';
import { expected } from '../base/show-value.ts';
import { choice, number } from '../fields/fields.ts';
import { section } from '../fields/section.ts';

export const RECEIVER_LABELS = {
  'dsn-34m-x': 'DSN 34 m, X-band',
  'dsn-34m-ka': 'DSN 34 m, Ka-band',
};

export const CODE_LABELS = {
  'turbo-1784-1/2': 'Turbo (1784, 1/2)',
  'turbo-1784-1/3': 'Turbo (1784, 1/3)',
  'turbo-1784-1/4': 'Turbo (1784, 1/4)',
  'turbo-1784-1/6': 'Turbo (1784, 1/6)',
  'turbo-3568-1/6': 'Turbo (3568, 1/6)',
  'turbo-8920-1/6': 'Turbo (8920, 1/6)',
  'rs-convolutional': 'Reed–Solomon + convolutional 1/2',
};

export type ReceiverName = keyof typeof RECEIVER_LABELS;
export type CodeName = keyof typeof CODE_LABELS;

export const NOISE_RANGE = { dimension: 'temperature', min: 0, max: 1e5 } as const;

export const receiverPresetSchema = choice({
  label: 'Receiver',
  help: "A published antenna's gain and noise against elevation, scaled to each dish's diameter.",
  choices: RECEIVER_LABELS,
});

/** An efficiency and a noise; or a G/T, with at most one of them. */
export const ownReceiverSchema = section({
  gOverTDbPerK: number({
    label: 'G/T',
    help: "Of one antenna, at this carrier and elevation. The air's attenuation is counted apart from it.",
    dimension: 'gainOverTemperature',
    min: -50,
    max: 100,
  }).optional(),
  quotedFor: choice({
    label: 'G/T holds in',
    help: "Unless it holds in this weather, the air's noise is added. For a clear-sky figure that is cautious.",
    choices: { vacuum: 'Vacuum or clear sky', 'this-sky': 'This weather' },
  }).optional(),
  efficiency: number({
    label: 'Aperture efficiency',
    help: "The share of each dish's area that counts toward its gain.",
    dimension: 'fraction',
    min: 0.01,
    max: 1,
  }).optional(),
  noiseK: number({
    label: 'Receiver noise',
    help: 'Noise temperature of the amplifier, feed and spillover. The sky is added to it.',
    ...NOISE_RANGE,
  }).optional(),
});

const RECEIVERS = `${Object.keys(RECEIVER_LABELS).join(', ')}, or an object with "gOverTDbPerK", or with "efficiency" and "noiseK"`;

const loss = (label: string, help: string) =>
  number({ label, help, dimension: 'decibels', min: 0, max: 100 });

export const linkSchema = section({
  cn0DbHz: number({
    label: 'Pt/N₀',
    help: 'Total power over noise density (C/N₀) as received, averaged over the antennas.',
    dimension: 'carrierToNoise',
    min: -30,
    max: 160,
  }).optional(),
  eirpDbw: number({
    label: 'EIRP',
    help: "The spacecraft's transmitted power times its antenna's gain.",
    dimension: 'power',
    min: -60,
    max: 160,
  }).optional(),
  rangeKm: number({
    label: 'Range',
    help: 'Distance to the spacecraft, in km or AU.',
    dimension: 'range',
    min: 1,
    max: 1e12,
  }).optional(),
  receiver: z
    .union([receiverPresetSchema, ownReceiverSchema], { error: ({ input }) => expected(RECEIVERS, input) })
    .optional(),
  zenithAttenuationDb: loss(
    'Zenith attenuation',
    "Of the air straight up. It overrides the weather's.",
  ).optional(),
  otherLossDb: loss('Other losses', 'Pointing, polarization and the like, as a positive number.').default(0),
  dataLossDb: loss(
    'Power not in the data',
    'Total power over data power: what the residual carrier and ranging take.',
  ).default(0),
  code: choice({
    label: 'Code',
    help: 'A published code, which gives the code rate and the required Eb/N₀.',
    choices: CODE_LABELS,
  }).optional(),
  codeRate: number({
    label: 'Code rate',
    help: 'Information bits for each coded bit; 1 for no code.',
    dimension: 'fraction',
    min: 0.001,
    max: 1,
  }).optional(),
  requiredEbN0Db: number({
    label: 'Required Eb/N₀',
    help: "The decoder's threshold, for each information bit.",
    dimension: 'decibels',
    min: -2,
    max: 40,
  }).optional(),
  wantedMarginDb: number({
    label: 'Wanted margin',
    help: 'The supported bit rate is the one that leaves this margin.',
    dimension: 'decibels',
    min: 0,
    max: 40,
  }).default(3),
});

export type Link = z.output<typeof linkSchema>;
export type OwnReceiver = z.output<typeof ownReceiverSchema>;
export type Receiver = NonNullable<Link['receiver']>;

/** The three ways to give the signal: `signal.snrDb`, `link.cn0DbHz`, or a budget. */
export type SignalWay = 'snr' | 'cn0' | 'budget';

/** The keys of `link` that only a budget has, and that have no default. */
export const BUDGET_KEYS = ['eirpDbw', 'rangeKm', 'receiver', 'zenithAttenuationDb'] as const;
export const CODE_KEYS = ['code', 'codeRate', 'requiredEbN0Db'] as const;

/** The keys of `link` that each way reads. The code's go with any of them. */
export const WAY_KEYS: Record<SignalWay, readonly (keyof Link)[]> = {
  snr: [],
  cn0: ['cn0DbHz', 'dataLossDb'],
  budget: [...BUDGET_KEYS, 'otherLossDb', 'dataLossDb'],
};

type AnyLink = Partial<Record<keyof Link, unknown>> | undefined;

export function signalWayOf(link: AnyLink): SignalWay {
  if (link?.cn0DbHz !== undefined) return 'cn0';
  return BUDGET_KEYS.some((key) => link?.[key] !== undefined) ? 'budget' : 'snr';
}

export function hasCode(link: AnyLink): boolean {
  return CODE_KEYS.some((key) => link?.[key] !== undefined);
}

/** Whether a key of `link` has any effect, given the rest of it. */
export function usesLinkField(link: AnyLink, key: string): boolean {
  if (key === 'wantedMarginDb' || CODE_KEYS.some((each) => each === key)) return hasCode(link);
  return WAY_KEYS[signalWayOf(link)].some((each) => each === key);
}

/** Whether a key of a receiver of one's own has a value that could be varied. */
export function usesReceiverField(receiver: OwnReceiver, key: string): boolean {
  return Reflect.get(receiver, key === 'quotedFor' ? 'gOverTDbPerK' : key) !== undefined;
}
