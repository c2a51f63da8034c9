import { z } from 'zod';
import { expected } from '../../base/show-value.ts';
import { choice, list, text } from '../../fields/fields.ts';
import { section } from '../../fields/section.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { siteSchema } from '../../scenario/site.ts';

export const FRAMES = {
  enu: 'East, north, up',
  ecef: 'Earth-centred',
  'ecef-relative': 'Earth-centred axes, relative to a site',
  'ecef-rotated': "Earth-centred axes, with X in the site's meridian",
  latlon: 'Latitude and longitude',
  utm: 'UTM',
};

/** What a column can hold. */
export const ROLES = {
  skip: 'Ignore',
  name: 'Name',
  east: 'East',
  north: 'North',
  up: 'Up or height',
  down: 'Down',
  x: 'X',
  y: 'Y',
  z: 'Z',
  latitude: 'Latitude',
  longitude: 'Longitude',
  diameter: 'Diameter',
  gain: 'Gain',
  gainDbi: 'Gain for a budget',
  noiseK: 'Receiver noise',
};

/** The roles that are neither lengths nor angles. Each is the antenna's key of the same name. */
export const FIGURE_ROLES = ['gain', 'gainDbi', 'noiseK'] as const;
export const isFigure = (role: Role) => FIGURE_ROLES.some((each) => each === role);

export const MAX_COLUMNS = 256;

const zoneError = {
  error: ({ input }: { input?: unknown }) =>
    expected('1 to 60 and the hemisphere, N or S, such as "19S"', input),
};

/** What a user may say about a layout file. Each overrides what the file says or suggests. */
export const importOptionsSchema = section({
  frame: choice({
    label: 'Frame',
    help: 'What the coordinates are measured in.',
    choices: FRAMES,
  }).optional(),
  site: siteSchema.optional(),
  columns: list(
    choice({ label: 'Column', help: 'What a column holds.', choices: ROLES }),
    1,
    MAX_COLUMNS,
  ).optional(),
  stations: list(
    text({
      label: 'Station',
      help: 'A name to keep; a * at the end stands for any ending.',
      maxLength: LIMITS.nameLength,
    }),
    1,
    LIMITS.antennas,
  ).optional(),
  unit: choice({
    label: 'Unit',
    help: 'For coordinates whose heading names none.',
    choices: {
      m: 'Metres',
      km: 'Kilometres',
      ft: 'Feet',
      cm: 'Centimetres',
      mm: 'Millimetres',
      ns: 'Light nanoseconds',
    },
  }).optional(),
  orientation: choice({
    label: 'Orientation',
    help: 'Whether each row of the file is an antenna, or each column.',
    choices: { rows: 'An antenna in each row', columns: 'An antenna in each column' },
  }).optional(),
  decimal: choice({
    label: 'Decimal mark',
    help: 'Settles numbers such as 1,234.',
    choices: { point: 'Point', comma: 'Comma' },
  }).optional(),
  zone: z
    .string(zoneError)
    .regex(/^(0?[1-9]|[1-5]\d|60) ?[NSns]$/, zoneError)
    .optional(),
  datum: choice({
    label: 'Datum',
    help: 'The datum of UTM coordinates.',
    choices: { WGS84: 'WGS84', SAM56: 'SAM56 (PSAD56)', NAD27: 'NAD27' },
  }).optional(),
  sheet: text({ label: 'Sheet', help: 'The sheet of a workbook.', maxLength: LIMITS.nameLength }).optional(),
});

/** A scenario's layout that names a file. Only the command line reads it. */
const fileLayoutSchema = section({
  kind: z.literal('file'),
  path: text({
    label: 'Path',
    help: 'A layout file or an OSKAR folder, relative to the scenario.',
    maxLength: 4096,
  }),
  ...importOptionsSchema.shape,
});

export const fileScenarioSchema = z.object({ layout: fileLayoutSchema });

export type ImportOptions = z.output<typeof importOptionsSchema>;
export type Frame = keyof typeof FRAMES;
export type Role = keyof typeof ROLES;
export type Datum = NonNullable<ImportOptions['datum']>;
