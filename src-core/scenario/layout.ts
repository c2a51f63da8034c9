import { z } from 'zod';
import { azimuth, choice, count, list, number, text } from '../fields/fields.ts';
import { LIMITS } from './limits.ts';
import { NOISE_RANGE } from './link.ts';
import { isWord } from '../fields/respell.ts';
import { oneKindOf, section } from '../fields/section.ts';
import { siteSchema } from './site.ts';

/** The farthest that an antenna may be from the origin along any axis. */
export const REACH_M = 2e7;

const DIAMETER_RANGE = { dimension: 'length', min: 0.01, max: 1000 } as const;

const coordinate = (label: string, help: string) =>
  number({ label, help, dimension: 'length', min: -REACH_M, max: REACH_M });

export const antennaSchema = section({
  name: text({ label: 'Name', help: 'Shown in maps and tables.', maxLength: LIMITS.nameLength }).optional(),
  eastM: coordinate('East', 'Distance east of the origin.'),
  northM: coordinate('North', 'Distance north of the origin.'),
  upM: coordinate('Up', 'Height above the origin.').default(0),
  diameterM: number({
    label: 'Diameter',
    help: 'For aperture averaging. It also sets the voltage gain where none is given.',
    ...DIAMETER_RANGE,
  }).optional(),
  gain: number({
    label: 'Gain',
    help: 'Relative voltage gain; only ratios matter.',
    dimension: 'voltageRatio',
    min: 1e-6,
    max: 1e6,
  }).optional(),
  gainDbi: number({
    label: 'Gain in dBi',
    help: "For a link budget: this antenna's own gain at the carrier, in place of the receiver's.",
    dimension: 'antennaGain',
    min: -20,
    max: 120,
  }).optional(),
  noiseK: number({
    label: 'Receiver noise',
    help: "For a link budget: this antenna's own noise temperature, without the sky's.",
    ...NOISE_RANGE,
  }).optional(),
});

const antennaCount = (usual: number) =>
  count({ label: 'Antennas', help: 'How many antennas.', min: 1, max: LIMITS.antennas }).default(usual);

const distance = (label: string, help: string, min = 0) =>
  number({ label, help, dimension: 'length', min, max: 1e5 });

const spacingM = distance('Spacing', 'Distance between neighbours.').default(50);

const diameterM = number({
  label: 'Dish diameter',
  help: 'For collecting area, overlap and aperture averaging.',
  ...DIAMETER_RANGE,
}).optional();

const line = section({
  kind: z.literal('line'),
  count: antennaCount(50),
  spacingM,
  azimuthDeg: azimuth('Direction', 'The line runs this way, clockwise from north.').default(90),
  diameterM,
});

const grid = section({
  kind: z.literal('grid'),
  count: antennaCount(49),
  spacingM,
  columns: count({
    label: 'Columns',
    help: 'Antennas in a row. By default the grid is as square as it can be.',
    min: 1,
    max: LIMITS.antennas,
  }).optional(),
  azimuthDeg: azimuth('Direction', 'The rows run this way, clockwise from north.').default(90),
  diameterM,
});

const hexagon = section({
  kind: z.literal('hexagon'),
  count: antennaCount(37),
  spacingM,
  azimuthDeg: azimuth('Direction', 'One corner points this way, clockwise from north.').default(90),
  diameterM,
});

const ring = section({
  kind: z.literal('ring'),
  count: antennaCount(24),
  radiusM: distance('Radius', 'Distance of every antenna from the centre.').default(200),
  azimuthDeg: azimuth('Direction', 'The first antenna lies this way from the centre.').default(0),
  diameterM,
});

const y = section({
  kind: z.literal('y'),
  count: antennaCount(27),
  armLengthM: distance('Arm length', 'Distance of the outermost antennas from the centre.').default(450),
  exponent: number({
    label: 'Power law',
    help: 'Distance grows as the place on the arm to this power; 1 spaces evenly.',
    min: 0.1,
    max: 5,
  }).default(1),
  azimuthDeg: azimuth('Direction', 'The first arm runs this way, clockwise from north.').default(0),
  diameterM,
});

const spiral = section({
  kind: z.literal('spiral'),
  count: antennaCount(45),
  arms: count({ label: 'Arms', help: 'How many logarithmic spiral arms.', min: 1, max: 64 }).default(3),
  innerRadiusM: distance('Inner radius', 'Where each arm starts.', 0.01).default(50),
  radiusM: distance('Outer radius', 'Where each arm ends.', 0.01).default(500),
  turns: number({
    label: 'Turns',
    help: 'How far each arm winds; positive is clockwise.',
    min: -100,
    max: 100,
  }).default(0.75),
  azimuthDeg: azimuth('Direction', 'The first arm starts this way from the centre.').default(0),
  diameterM,
});

const random = section({
  kind: z.literal('random'),
  count: antennaCount(50),
  radiusM: distance('Radius', 'The antennas fall evenly within this circle.').default(500),
  minSpacingM: distance('Minimum spacing', 'No two antennas are closer than this.').default(30),
  seed: count({
    label: 'Seed',
    help: 'One seed always gives one layout.',
    min: 0,
    max: 2 ** 32 - 1,
    identifier: true,
  }).default(1),
  diameterM,
});

export const presetSchema = section({
  kind: z.literal('preset'),
  name: choice({
    label: 'Preset',
    help: 'A published or typical array.',
    choices: {
      'paper-50': "The paper's 50-antenna line",
      'paper-3': "The paper's 3-antenna line",
      'dsn-goldstone': 'DSN Goldstone, 34 m group',
      'dsn-canberra': 'DSN Canberra, 34 m group',
      'dsn-madrid': 'DSN Madrid, 34 m group',
      'array-400x12': '400 × 12 m array',
      'vla-y': 'VLA-like Y',
    },
  }),
});

/** Each generator's schema, by kind. */
export const generatorSchemas = { line, grid, hexagon, ring, y, spiral, random };

export const GENERATOR_LABELS: Record<Generator['kind'], string> = {
  line: 'Line',
  grid: 'Grid',
  hexagon: 'Hexagon',
  ring: 'Ring',
  y: 'Y',
  spiral: 'Spiral',
  random: 'Random',
};

const recipes = [line, grid, hexagon, ring, y, spiral, random, presetSchema] as const;

export const positionsSchema = section({
  kind: z.literal('positions'),
  name: text({ label: 'Name', help: 'What the layout is called.', maxLength: LIMITS.nameLength }).optional(),
  /** Where the origin is on the Earth. A pass is planned from it; no number of a run depends on it. */
  site: siteSchema.optional(),
  antennas: list(antennaSchema, 1, LIMITS.antennas),
  /** The generator or preset that gave these antennas. It describes them, and never overrides them. */
  from: oneKindOf(recipes).optional(),
});

const anyKind = oneKindOf([...recipes, positionsSchema]);

export const layoutSchema = z.discriminatedUnion('kind', anyKind.options, {
  error: (issue) =>
    isWord((issue.input as { kind?: unknown } | null | undefined)?.kind, 'file')
      ? 'a "file" layout works on the command line only; import the file, or list its antennas as "positions"'
      : anyKind.def.error?.(issue as never),
});

export type Layout = z.output<typeof layoutSchema>;
export type Generator = z.output<(typeof generatorSchemas)[keyof typeof generatorSchemas]>;
export type PresetName = z.output<typeof presetSchema>['name'];
export type Antenna = z.output<typeof antennaSchema> & { name: string };
export type ResolvedLayout = Omit<z.output<typeof positionsSchema>, 'antennas'> & { antennas: Antenna[] };
