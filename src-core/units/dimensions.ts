/**
 * What one of a unit is worth in the unit that its dimension is held in: either a decimal, which is multiplied
 * exactly, so that "1.1 GHz" is the very same number as 1.1e9, or a function.
 */
export type Conversion = string | ((value: number) => number);

export interface DimensionSpec {
  /** The unit that a plain number is in. */
  unit?: string;
  units: Record<string, Conversion>;
  /** What an error message suggests. */
  examples?: string;
  /** Whether a prefix may stand without its unit, as in "25G". */
  barePrefix?: boolean;
  /** Where a letter's case tells two units apart, as in Mb and MB. */
  exactCase?: boolean;
}

export const PREFIX_SIZES = {
  f: '1e-15',
  p: '1e-12',
  n: '1e-9',
  u: '1e-6',
  m: '1e-3',
  k: '1e3',
  M: '1e6',
  G: '1e9',
  T: '1e12',
};

type Prefix = keyof typeof PREFIX_SIZES;

/** Several spellings of one unit, between spaces. */
function spelt(spellings: string, size: Conversion): Record<string, Conversion> {
  return Object.fromEntries(spellings.split(' ').map((spelling) => [spelling, size]));
}

/** Each spelling alone and after each prefix, for a unit worth `mantissa` × 10^`power`. */
function prefixed(spellings: string, prefixes: string, power = 0, mantissa = 1): Record<string, string> {
  const powerOf = (prefix: string) => (prefix ? Number(PREFIX_SIZES[prefix as Prefix].slice(2)) : 0);
  return Object.fromEntries(
    spellings
      .split(' ')
      .flatMap((unit) =>
        ['', ...prefixes].map((prefix) => [prefix + unit, `${mantissa}e${power + powerOf(prefix)}`]),
      ),
  );
}

/** JavaScript engines may differ in the last bit of a power or a logarithm; this many digits are the same in all. */
const PORTABLE_DIGITS = 12;
const portable = (value: number) => Number(value.toPrecision(PORTABLE_DIGITS));

const decibelsOf = (scale: number) => (power: number) => portable(10 * Math.log10(power * scale));
const amplitudeOf = (decibels: number) => portable(10 ** (decibels / 20));
const shifted = (offset: number) => (value: number) => Number((value + offset).toFixed(PORTABLE_DIGITS));
const per = (divisor: number) => (value: number) => value / divisor;
const degreesOf = (scale: number) => (radians: number) => (radians * scale * 180) / Math.PI;

const HERTZ = prefixed('Hz', 'kMGT');
export const ASTRONOMICAL_UNIT_KM = 149_597_870.7;

export const DIMENSIONS = {
  /** A count, or any other number without a unit. */
  plain: { units: {}, barePrefix: true },
  fraction: { units: { '%': '1e-2' }, examples: 'as a fraction or in %' },
  percent: { unit: '%', units: spelt('% percent', '1') },
  voltageRatio: { units: { dB: amplitudeOf }, examples: 'as a ratio of voltages or in dB', barePrefix: true },
  /** A field of this dimension also takes a time; see `span.ts`. */
  samples: {
    unit: 'samples',
    units: { ...spelt('sample symbol', '1'), ...prefixed('samples symbols sym', 'kMG') },
    examples: 'in samples, ms, s, min or h',
    barePrefix: true,
  },
  time: {
    unit: 's',
    units: {
      ...prefixed('s', 'fpnum'),
      ...spelt('sec secs second seconds', '1'),
      msec: '1e-3',
      ...spelt('min mins minute minutes Min Mins Minute Minutes', '60'),
      ...spelt('h hr hour hours', '3600'),
      ...spelt('d day days', '86400'),
    },
    examples: 'in ms, s, min or h',
  },
  delay: { unit: 'ps', units: prefixed('s', 'fpnum', 12), examples: 'in fs, ps or ns' },
  frequency: { unit: 'Hz', units: HERTZ, examples: 'in Hz, kHz, MHz or GHz', barePrefix: true },
  symbolRate: {
    unit: 'Hz',
    units: { ...HERTZ, ...prefixed('sym/s symbols/s sps S/s samples/s Bd baud', 'kMG') },
    examples: 'in Hz, kHz, MHz, sym/s, ksym/s or Msym/s',
    barePrefix: true,
  },
  bitRate: {
    unit: 'bit/s',
    units: prefixed('bit/s b/s bps', 'kMGT'),
    examples: 'in bit/s, kbit/s or Mbit/s',
    barePrefix: true,
    exactCase: true,
  },
  dataVolume: {
    unit: 'bit',
    units: { ...prefixed('bit bits b', 'kMGT'), ...prefixed('B', 'kMGT', 0, 8) },
    examples: 'in Mbit, Gbit, MB or GB',
    exactCase: true,
  },
  length: {
    unit: 'm',
    units: {
      ...prefixed('m', 'umk'),
      ...spelt('metre metres meter meters', '1'),
      cm: '1e-2',
      ...spelt('ft foot feet', '0.3048'),
    },
    examples: 'in mm, cm, m, km or ft',
  },
  /** The distance to a spacecraft. */
  range: {
    unit: 'km',
    units: { ...prefixed('m', 'kMG', -3), AU: String(ASTRONOMICAL_UNIT_KM) },
    examples: 'in m, km or AU',
  },
  speed: {
    unit: 'm/s',
    units: {
      ...prefixed('m/s', 'k'),
      mps: '1',
      ...spelt('km/h kph', per(3.6)),
      mph: '0.44704',
      ...spelt('kn kt knot knots', per(3600 / 1852)),
    },
    examples: 'in m/s, km/h, mph or knots',
  },
  angle: {
    unit: '°',
    units: {
      ...spelt('° deg degree degrees', '1'),
      mdeg: '1e-3',
      arcmin: per(60),
      arcsec: per(3600),
      rad: degreesOf(1),
      mrad: degreesOf(1e-3),
    },
    examples: 'in °, deg or rad',
  },
  angularRate: {
    unit: '°/s',
    units: {
      ...spelt('°/s deg/s', '1'),
      'mdeg/s': '1e-3',
      ...spelt('°/min deg/min', per(60)),
      ...spelt('°/h deg/h arcsec/s', per(3600)),
      'rad/s': degreesOf(1),
      'mrad/s': degreesOf(1e-3),
    },
    examples: 'in deg/s, deg/min, deg/h or rad/s',
  },
  decibels: { unit: 'dB', units: { dB: '1' } },
  power: {
    unit: 'dBW',
    units: {
      dBW: '1',
      dBm: shifted(-30),
      mW: decibelsOf(1e-3),
      W: decibelsOf(1),
      kW: decibelsOf(1e3),
      MW: decibelsOf(1e6),
      GW: decibelsOf(1e9),
    },
    examples: 'in dBW, dBm, W or kW',
  },
  antennaGain: { unit: 'dBi', units: spelt('dBi dB', '1') },
  carrierToNoise: { unit: 'dB-Hz', units: spelt('dB-Hz dBHz dB·Hz', '1') },
  gainOverTemperature: { unit: 'dB/K', units: spelt('dB/K dBi/K', '1') },
  temperature: { unit: 'K', units: spelt('K kelvin', '1'), exactCase: true },
  /** The structure constant C of the refractive index. */
  strength: { unit: 'm^(-1/3)', units: spelt('m^(-1/3) m^-1/3 m-1/3', '1'), barePrefix: true },
  /** Cn², the square of that. */
  squaredStrength: { unit: 'm^(-2/3)', units: spelt('m^(-2/3) m^-2/3 m-2/3', '1') },
} satisfies Record<string, DimensionSpec>;

/** What a number measures. It settles the unit of a plain number, and which others may be written. */
export type Dimension = keyof typeof DIMENSIONS;

export function specOf(dimension: Dimension = 'plain'): DimensionSpec {
  return DIMENSIONS[dimension];
}

/** The unit of a plain number of this dimension. */
export function unitOf(dimension?: Dimension): string | undefined {
  return specOf(dimension).unit;
}

/** For a column or an axis that knows only its unit. */
export function dimensionOf(unit?: string): Dimension {
  return (Object.keys(DIMENSIONS) as Dimension[]).find((dimension) => unitOf(dimension) === unit) ?? 'plain';
}
